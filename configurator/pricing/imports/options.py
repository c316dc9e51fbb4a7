from dataclasses import dataclass

LONGEST_NAME = 120


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    currency: str
    name: str = ""
    company_id: int | None = None  # for one company's agreed net prices

    # What is left empty here is found from the file.
    sheet: str = ""
    header_row: int | None = None  # 0 where there is none
    code_column: str = ""  # a letter or a heading
    price_column: str = ""
    quantity_column: str = ""  # or NO_COLUMN
    decimal_mark: str = ""


NO_COLUMN = "none"
