ratchet_layer(support)
ratchet_layer(model ratchet_support)
ratchet_layer(presolve ratchet_model)
ratchet_layer(local ratchet_model)
ratchet_layer(engines ratchet_local)
ratchet_layer(portfolio ratchet_engines ratchet_presolve Threads::Threads)
target_link_libraries(ratchet_model PRIVATE Boost::headers)
# Vectorising pairs of score fields defeats store forwarding, and the kernel's loops are short enough for their
# alignment to matter. Together these are worth about a tenth of the flips.
target_compile_options(ratchet_local PRIVATE -fno-tree-vectorize -falign-loops=32)

add_library(ratchet_library INTERFACE)
target_link_libraries(ratchet_library INTERFACE ratchet_portfolio)
