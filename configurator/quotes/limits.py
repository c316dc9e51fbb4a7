"""The stated limits of a quote."""

import datetime

from django.core.validators import MaxValueValidator, MinValueValidator

MOST_LINES = 200
# Each data sheet is typeset while all other writers wait, so a quote with more selections is left to staff.
MOST_SELECTIONS_WITHOUT_STAFF = 50
MOST_QUANTITY = 100_000
MOST_EXPORTED_ROWS = 20_000
DAY_RANGE = [MinValueValidator(datetime.date(1970, 1, 1)), MaxValueValidator(datetime.date(2199, 12, 31))]

LONGEST_NAME = 200
LONGEST_REFERENCE = 200
LONGEST_CODE = 200
LONGEST_TEXT = 500
LONGEST_NOTE = 10_000

GUEST_MAILS_A_DAY_TO_ONE_ADDRESS = 3
GUEST_MAILS_A_DAY_FROM_ONE_CALLER = 10
