import os
import re
import shutil
import subprocess

from examples import ROOT, examples

SAMPLE = ROOT / "benchmarks" / "samples" / "planted-60.wcnf"


def build_the_examples(shell, folder, how_to_get_it, *options):
    """Each example states what it prints in a comment."""
    lines = ["cmake_minimum_required(VERSION 3.18)", "project(client C CXX)", how_to_get_it]
    sources = {f"{language}{index}.{language}": text
               for language in ("cpp", "c") for index, text in enumerate(examples(language))}
    for name, text in sources.items():
        (folder / name).write_text(text)
        library = "ratchet::ipamir" if name.endswith(".c") else "ratchet::ratchet"
        lines += [f"add_executable({name}.out {name})", f"target_link_libraries({name}.out PRIVATE {library})"]
    (folder / "CMakeLists.txt").write_text("\n".join(lines))
    shutil.copy(SAMPLE, folder / "problem.wcnf")
    shell("cmake", "-S", folder, "-B", folder / "build", *options)
    shell("cmake", "--build", folder / "build", "--parallel", os.cpu_count())
    assert len(sources) >= 3
    for name, text in sources.items():
        assert shell(folder / "build" / f"{name}.out", cwd=folder).splitlines() == re.findall(r"prints (.*)", text)


def test_a_client_builds_against_the_installed_package(shell, installed, tmp_path):
    build_the_examples(shell, tmp_path, examples("cmake")[0], f"-DCMAKE_PREFIX_PATH={installed}")


def run_ipamir_application(shell, solver, source, tmp_path):
    """Builds it with the solver in that folder, as its makefile would."""
    (tmp_path / "application.c").write_text(source)
    shell(*(solver / "LINK").read_text().split(), f"-I{ROOT}/frontends/ipamir", "application.c", f"-L{solver}",
          f"-lipamir{solver.name}", *(solver / "LIBS").read_text().split(), cwd=tmp_path)
    return shell(tmp_path / "a.out")


def test_an_ipamir_application_links_the_static_library(shell, installed, tmp_path):
    solver, = installed.glob("**/ipamir/ratchet")
    shell("make", "-C", solver)
    assert run_ipamir_application(shell, solver, examples("c")[0], tmp_path) == "30 7\n"


def test_a_client_fetches_the_source(shell, build, tmp_path):
    source = tmp_path / "ratchet"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".git", "build", "build-*"))
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
        shell("git", "-c", "user.name=test", "-c", "user.email=", *command, cwd=source)
    # Without optimisation, which saves time.
    build_the_examples(shell, tmp_path, examples("cmake")[1], f"-DRATCHET_URL=file://{source}",
                       "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON")


def test_the_debian_package_solves_a_piped_instance(shell, build, tmp_path):
    shell("cpack", "-G", "DEB", "--config", build / "CPackConfig.cmake", cwd=tmp_path)
    package, = tmp_path.glob("*.deb")
    depends = shell("dpkg-deb", "--field", package, "Depends")
    assert "libzstd" in depends and "mpi" not in depends
    shell("dpkg-deb", "--extract", package, tmp_path)
    for part in ("share/man/man1/ratchet.1*", "include/ipamir.h", "include/ratchet/solver.hpp", "**/libratchet.so"):
        assert list((tmp_path / "usr").glob(part)), part
    result = subprocess.run([tmp_path / "usr/bin/ratchet"], input=b"3 1 0\n", capture_output=True, cwd="/")
    assert re.fullmatch(rb"o 0\nc .*\ns OPTIMUM FOUND\nv 1\n", result.stdout)


def test_the_library_exports_only_its_interface(shell, installed):
    symbols = shell("nm", "-DC", "--defined-only", next(installed.glob("**/libratchet.so")))
    assert "ratchet::Solver::solve" in symbols and not re.search(r"CaDiCaL|ratchet::(cdcl|local|Job)", symbols)


def test_the_entries_for_the_maxsat_evaluation(shell, build, tmp_path):
    assert "fill in the authors" in shell(ROOT / "scripts" / "mse-archive", tmp_path / "entry.zip", build)
    for archive in ("entry.zip", "entry-ipamir.zip"):
        shell("unzip", "-q", archive, cwd=tmp_path)
    assert (tmp_path / "code" / "CMakeLists.txt").exists()
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "doc" / "description.pdf").read_bytes())) in (1, 2)
    for script, text in (("run_ANYTIME-W", "p wcnf 1 2 9\n3 1 0\n"), ("run_ANYTIME-UW", "")):
        (tmp_path / "instance").write_text(text)
        result = subprocess.run([tmp_path / "bin" / script, tmp_path / "instance"], capture_output=True, timeout=60)
        assert re.search(rb"o 0\nc .*\ns OPTIMUM FOUND\n", result.stdout)

    # The copy of the source is only configured. The library comes from the build that exists, which saves minutes.
    solver = tmp_path / "ratchet"
    shell("make", "-C", solver, "build/CMakeCache.txt")
    shell("make", "-C", solver, f"BUILD={build}")
    source = "#include <ipamir.h>\n#include <stdio.h>\nint main() { puts(ipamir_signature()); }\n"
    assert run_ipamir_application(shell, solver, source, tmp_path) == f"{solver.name}\n"
