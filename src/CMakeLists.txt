# The public headers depend on nothing else here, so any layer may use their types.
add_library(ratchet_ratchet INTERFACE)
target_include_directories(ratchet_ratchet INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})

ratchet_layer(support)
ratchet_layer(model ratchet_support)
ratchet_layer(problem ratchet_model)
ratchet_layer(presolve ratchet_model)
ratchet_layer(sweep ratchet_model)
ratchet_layer(local ratchet_model)
ratchet_layer(pool ratchet_model)
ratchet_layer(cdcl ratchet_model)
ratchet_layer(cores ratchet_cdcl)
ratchet_layer(region ratchet_cdcl)
ratchet_layer(moves ratchet_model)
ratchet_layer(mip ratchet_model)
ratchet_layer(engines ratchet_local ratchet_pool ratchet_cores ratchet_region ratchet_moves ratchet_mip ratchet_presolve)
ratchet_layer(portfolio ratchet_engines ratchet_sweep ratchet_ratchet Threads::Threads)
ratchet_layer(api ratchet_portfolio ratchet_problem)

target_link_libraries(ratchet_model PRIVATE Boost::headers)
target_include_directories(ratchet_engines SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(ratchet_engines PRIVATE ${CADICAL_LIBRARY})
if(RATCHET_CBC)
  target_link_libraries(ratchet_mip PRIVATE PkgConfig::CBC)
  target_compile_definitions(ratchet_mip PUBLIC RATCHET_WITH_CBC)
else()
  set_source_files_properties(mip/coin_simplex.cpp mip/coin_branch_and_cut.cpp engines/dive.cpp
    engines/lp_engine.cpp engines/mip_search.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
# Vectorising pairs of score fields defeats store forwarding, and the kernel's loops are short enough for their
# alignment to matter. Together these are worth about a tenth of the flips.
target_compile_options(ratchet_local PRIVATE -fno-tree-vectorize -falign-loops=32)
target_compile_options(ratchet_api PRIVATE $<$<CONFIG:Release>:-O2>)
