find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

ratchet_layer(support)
ratchet_layer(model ratchet_support)
ratchet_layer(presolve ratchet_model)
ratchet_layer(local ratchet_model)
ratchet_layer(cdcl ratchet_model)
ratchet_layer(cores ratchet_cdcl)
ratchet_layer(engines ratchet_local ratchet_cores)
ratchet_layer(portfolio ratchet_engines ratchet_presolve Threads::Threads)
target_link_libraries(ratchet_model PRIVATE Boost::headers)
target_include_directories(ratchet_engines SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(ratchet_engines PRIVATE ${CADICAL_LIBRARY})
# Vectorising pairs of score fields defeats store forwarding, and the kernel's loops are short enough for their
# alignment to matter. Together these are worth about a tenth of the flips.
target_compile_options(ratchet_local PRIVATE -fno-tree-vectorize -falign-loops=32)
# The parts of a search call each other millions of times a second, so they are compiled as one.
set_target_properties(ratchet_local ratchet_cdcl PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_library(ratchet_library INTERFACE)
target_link_libraries(ratchet_library INTERFACE ratchet_portfolio)
