"""The sizes beyond which a file is refused unread."""

import io
import zipfile

from weirapp.imports.findings import BadFile

MOST_BYTES = 50 * 2**20
MOST_BYTES_TOGETHER = 200 * 2**20
MOST_UNPACKED_BYTES = 500 * 2**20
MOST_ROWS = 1_000_000
MOST_CELLS = 30_000_000
TOO_LARGE = f"It is larger than the limit of {MOST_BYTES // 2**20} MB. Split it by year."
TOO_LONG = f"It has more than the limit of {MOST_ROWS:,} rows. Split it by year."
ZIP_MARK = b"PK\x03\x04"


def opened_zip(content: bytes) -> zipfile.ZipFile:
    """Python reads no more of a part than its stated size."""
    try:
        packed = zipfile.ZipFile(io.BytesIO(content))
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise BadFile(
            "It is a workbook or an archive that is damaged or cut short. Save it again."
        ) from error
    if sum(part.file_size for part in packed.infolist()) > MOST_UNPACKED_BYTES:
        raise BadFile(f"Unpacked, it is larger than the limit of {MOST_UNPACKED_BYTES // 2**20} MB.")
    return packed
