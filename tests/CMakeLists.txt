find_package(GTest REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(ratchet_tests ${sources})
target_include_directories(ratchet_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(ratchet_tests PRIVATE ratchet_cli GTest::gtest_main)
target_compile_options(ratchet_tests PRIVATE $<$<CONFIG:Release>:-O1>)  # tests spend their time in the library
add_test(NAME unit COMMAND ratchet_tests)
