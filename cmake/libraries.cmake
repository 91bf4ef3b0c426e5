# The two libraries for users. They are shared, so that a client needs none of the packages that they are built with.
function(ratchet_shared_library name file headers)
  add_library(ratchet_shared_${name} SHARED ${ARGN})
  add_library(ratchet::${name} ALIAS ratchet_shared_${name})
  target_include_directories(ratchet_shared_${name} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${headers}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_options(ratchet_shared_${name} PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
  set_target_properties(ratchet_shared_${name} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file} LINKER_LANGUAGE CXX
    VERSION ${PROJECT_VERSION} SOVERSION 0 INSTALL_RPATH $ORIGIN)
endfunction()

ratchet_shared_library(ratchet ratchet src $<TARGET_OBJECTS:ratchet_api> $<TARGET_OBJECTS:ratchet_formats>)
target_link_libraries(ratchet_shared_ratchet PRIVATE ratchet_formats)
target_compile_features(ratchet_shared_ratchet INTERFACE cxx_std_20)

ratchet_shared_library(ipamir ratchet-ipamir frontends/ipamir $<TARGET_OBJECTS:ratchet_ipamir>)
target_link_libraries(ratchet_shared_ipamir PRIVATE ratchet_shared_ratchet)
add_dependencies(ratchet_shared_ipamir ratchet_ipamir)
