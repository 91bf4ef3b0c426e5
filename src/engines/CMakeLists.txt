ratchet_layer(. ratchet_cdcl)

# The engines, with what else each links. Their first turns go in this order.
ratchet_engine(start_values)
ratchet_engine(mip ratchet_lp ratchet_presolve)
ratchet_engine(local_search)
ratchet_engine(first_solution)
ratchet_engine(cadical)
ratchet_engine(core_guided)
ratchet_engine(polishing)
ratchet_engine(annealing)
ratchet_engine(rungs ratchet_engines_local_search ratchet_engines_annealing ratchet_presolve)
ratchet_engine(meet_in_the_middle ratchet_lp)
ratchet_engine(lp_relaxation ratchet_engines_mip)
ratchet_engine(branch_and_cut ratchet_lp)
ratchet_engine(branch_and_bound)
ratchet_engine(symmetry ratchet_engines_core_guided)
ratchet_engine(totalizer)
ratchet_engine(lns ratchet_engines_mip ratchet_engines_core_guided)

configure_file(plugin_list.cpp.in plugin_list.cpp)
set(engine_layers ${engine_layers} PARENT_SCOPE)

target_include_directories(ratchet_engines_cadical SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(ratchet_engines_cadical PRIVATE ${CADICAL_LIBRARY})
if(RATCHET_CBC)
  target_link_libraries(ratchet_engines_mip PRIVATE ratchet_coin)
else()
  set_source_files_properties(mip/cbc_search.cpp mip/mip_engine.cpp lp_relaxation/dive.cpp
    lp_relaxation/lp_engine.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
if(RATCHET_SCIP AND RATCHET_CBC)
  # SCIP's prefix may hold other versions of the system's headers and libraries, which must not hide those.
  target_compile_options(ratchet_engines_mip PRIVATE -idirafter ${SCIP_INCLUDE_DIR})
  target_compile_definitions(ratchet_engines_mip PRIVATE RATCHET_WITH_SCIP)
  target_link_libraries(ratchet_engines_mip PRIVATE ${SCIP_LIBRARY})
  target_link_options(ratchet_engines_mip INTERFACE LINKER:--allow-shlib-undefined)
  set_source_files_properties(mip/scip_search.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  set_source_files_properties(mip/scip_search.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
# Vectorising pairs of score fields defeats store forwarding, and the kernel's loops are short enough for their
# alignment to matter. Together these are worth about a tenth of the flips.
target_compile_options(ratchet_engines_local_search PRIVATE -fno-tree-vectorize -falign-loops=32)
