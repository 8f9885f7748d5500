"""The names of units: those of time, with their lengths in hours, and others such as km."""

from fractions import Fraction

HOUR = Fraction(1)
MINUTE = HOUR / 60
SECOND = MINUTE / 60
DAY = 24 * HOUR
WEEK = 7 * DAY

_NAMES = {
    WEEK: "w wk wks week weeks woche wochen semaine semaines semana semanas",
    DAY: "d day days tag tage jour jours dia dias día días giorno giorni dag dagen",
    HOUR: "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur",
    MINUTE: "m mn min mins minute minutes minuten minuto minutos minuti minuut",
    SECOND: "s sec secs second seconds sek sekunde sekunden seconde secondes seconden seg "
    "segundo segundos secondi",
    SECOND / 1000: "ms msec millisecond milliseconds",
}
UNITS = {name: hours for hours, names in _NAMES.items() for name in names.split()}
# Words that are a rate in themselves: 12 pph is 12 parts an hour.
RATE_UNITS = {
    "hourly": HOUR,
    "daily": DAY,
    "weekly": WEEK,
    "ph": HOUR,
    "pph": HOUR,
    "uph": HOUR,
    "mph": HOUR,
    "kph": HOUR,
    "ppm": MINUTE,
    "wpm": MINUTE,
    "fps": SECOND,
}
# Words that multiply a count or a rate, as in 30k/h.
MULTIPLES = {
    "dozen": 12,
    "hundred": 100,
    "k": 10**3,
    "thousand": 10**3,
    "lakh": 10**5,
    "million": 10**6,
    "mio": 10**6,
    "crore": 10**7,
    "billion": 10**9,
    "bn": 10**9,
    "trillion": 10**12,
}
_OTHERS = "km kilometre kilometer mi mile metre meter lap cycle tick step shift month year yr kwh"
# Any word may be a team's unit. These are sure to be one, even after a lone number.
OTHER_UNITS = frozenset(_OTHERS.split())
