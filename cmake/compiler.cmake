set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# A layer needs only the headers of those below it, so all can be compiled at once.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# The shared libraries export only what their headers declare.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# Fused multiply-adds would round differently, and so change the search, from one processor to the next.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -ffp-contract=off)
if(RATCHET_WERROR)
  add_compile_options(-Werror)
endif()
if(RATCHET_NATIVE)
  add_compile_options(-march=native)
endif()
# A search without optimisation is of no use, even to a project that fetches this one and names no build type.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3 -DNDEBUG)
endif()

if(RATCHET_SANITIZE OR RATCHET_FUZZ)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow)
  if(RATCHET_SANITIZE STREQUAL thread)
    set(sanitizers -fsanitize=thread)
  endif()
  add_compile_options(${sanitizers} -fno-sanitize-recover=all -Og -g1 -D_GLIBCXX_ASSERTIONS
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_link_options(${sanitizers})
endif()
if(RATCHET_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
