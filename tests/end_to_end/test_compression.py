import bz2
import gzip
import lzma
import subprocess

import pytest

PACKERS = {
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    "lzma": lambda data: lzma.compress(data, format=lzma.FORMAT_ALONE),
    "zstd": lambda data: subprocess.run(["zstd", "-c"], input=data, capture_output=True, check=True).stdout,
}
FIRST, SECOND = b"h 1 0\n3 -1 0\n", b"h 2 0\n4 -2 0\n"
ANSWER = (30, "o 7\ns OPTIMUM FOUND\nv 11\n", "")
LONGEST_MAGIC = 6


@pytest.fixture(params=PACKERS)
def pack(request):
    return PACKERS[request.param]


def test_content_decides_not_the_name(run, pack, tmp_path):
    path = tmp_path / "misnamed.opb.gz"
    path.write_bytes(pack(FIRST + SECOND))
    assert run(path) == ANSWER


def test_concatenated_members_on_a_pipe(run, pack):
    assert run(stdin=pack(FIRST) + pack(b"") + pack(SECOND)) == ANSWER


@pytest.mark.parametrize("padding", [b"\n", b"\r\n", b"\0" * 70001], ids=["newline", "crlf", "zeros"])
def test_padding_may_follow_a_member(run, pack, padding):
    assert run(stdin=pack(FIRST) + padding + pack(SECOND) + padding) == ANSWER
    assert run(stdin=pack(FIRST) + padding + SECOND)[:2] == (1, "")


def test_a_cut_behind_the_end_of_a_program_is_seen(run, pack):
    for text in (b"min 1\nend\n", b"ROWS\nENDATA\n"):
        assert run(stdin=pack(text + b"more\n" * 100000)[:-3])[0] == 1


def test_a_stream_longer_than_any_buffer(run, pack, generate):
    text = generate("planted", 10000).read_bytes()
    assert run("--work-limit", 1, stdin=pack(text)) == run("--work-limit", 1, stdin=text)


def test_a_cut_stream_is_never_a_smaller_instance(run, pack):
    first, second = pack(FIRST), pack(SECOND)
    for size in range(1, len(first + second)):
        if size != len(first):
            code, output, errors = run(stdin=(first + second)[:size])
            assert (code, output) == (1, ""), size
            assert size < LONGEST_MAGIC or "cut off or corrupt" in errors


def test_a_cut_behind_the_satlib_trailer_is_seen(run, pack):
    assert run(stdin=pack(b"p cnf 1 1\n1 0\n%\n" + b"0\n" * 100000)[:-3])[0] == 1


@pytest.mark.parametrize("name", ["gzip", "bzip2", "xz", "zstd"])  # legacy lzma has no checksum
def test_a_changed_byte_is_an_error(run, name):
    packed = bytearray(PACKERS[name](FIRST + SECOND))
    packed[len(packed) * 2 // 3] ^= 1
    assert run(stdin=bytes(packed))[:2] == (1, "")
