# The Python package, in build/python or in a wheel. It sees nothing but the shared library and its headers.
find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
require_package(Python_Development.Module_FOUND python3-dev)
report_missing_packages()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_native NB_SUPPRESS_WARNINGS module.cpp literals.cpp numbers.cpp search.cpp)
target_compile_options(nanobind-static PRIVATE -w)
target_link_libraries(_native PRIVATE ratchet::ratchet)
target_compile_definitions(_native PRIVATE RATCHET_VERSION="${PROJECT_VERSION}")
set(package ${PROJECT_BINARY_DIR}/python/ratchet)
set_target_properties(_native PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package} INSTALL_RPATH $ORIGIN UNITY_BUILD ON)

file(GLOB modules RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/ratchet CONFIGURE_DEPENDS ratchet/*.py)
file(MAKE_DIRECTORY ${package})
foreach(module ${modules})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/ratchet/${module} ${package}/${module} SYMBOLIC)
endforeach()

if(SKBUILD)
  install(TARGETS _native LIBRARY DESTINATION ratchet COMPONENT python)
  install(FILES $<TARGET_FILE:ratchet::ratchet> RENAME libratchet.so.0 DESTINATION ratchet COMPONENT python)
  install(TARGETS ratchet RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT python)
endif()
