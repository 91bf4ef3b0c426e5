add_compile_definitions(RATCHET_VERSION="${PROJECT_VERSION}")

ratchet_layer(input ratchet_problem)
ratchet_layer(wcnf ratchet_input)
ratchet_layer(opb ratchet_input)
ratchet_layer(files ratchet_wcnf ratchet_opb ratchet_api)
ratchet_layer(tools ratchet_files)
ratchet_layer(cli ratchet_tools)
ratchet_layer(ipamir ratchet_ratchet)
ratchet_layer(mpi ratchet_cli)

target_include_directories(ratchet_input SYSTEM PRIVATE ${ZSTD_INCLUDE_DIR})
target_link_libraries(ratchet_input PRIVATE Boost::iostreams LibLZMA::LibLZMA ${ZSTD_LIBRARY})
target_link_libraries(ratchet_cli PRIVATE CLI11::CLI11 Boost::iostreams)
target_compile_options(ratchet_cli PRIVATE $<$<CONFIG:Release>:-O1>)  # nothing here is hot, and CLI11 compiles slowly

function(ratchet_program name folder)
  add_executable(${name} ${folder}/main.cpp)
  target_link_libraries(${name} PRIVATE ratchet_${folder} ${ARGN})
  if(NOT RATCHET_SANITIZE)  # a sanitizer brings its own allocator, and must start first
    target_sources(${name} PRIVATE cli/before_main.cpp cli/huge_pages.cpp)
  endif()
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(NOT top_level)
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

ratchet_program(ratchet cli)
if(RATCHET_MPI AND MPI_CXX_FOUND)
  ratchet_program(ratchet-mpi mpi MPI::MPI_CXX)
endif()
