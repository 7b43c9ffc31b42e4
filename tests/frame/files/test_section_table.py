import pytest

from framerel.errors import InputError
from framerel.frame.files.section_table import (
    check_proportions,
    matching,
    rolled_sections,
    section_named,
    series,
)

INCH = 25.4


@pytest.mark.parametrize(
    ("standard", "spellings"),
    [
        ("W14X68", ["W14x68", "w14\u00d768", "W 14 x 68", "W14X68.0"]),
        ("W6X8.5", ["W6x8,5", "W6X8_5"]),
        ("HEB300", ["HE 300 B", "HE300B", "heb 300", "HE-300-B", "HEB-300"]),
        ("460UB67", ["460UB67.1", "460 UB 67,1", "UB460x67.1"]),
        ("UB457X191X67", ["457x191x67 UB", "UKB 457x191x67", "457 x 191 UB 67"]),
        ("W310X38.7", ["W310x39", "W310x165x38.7"]),
        ("HD260X93", ["HD 260 x 93.0"]),
        ("PIPE3-1/2XS", ["Pipe 3 1/2 XS", "Pipe3-1/2 x-strong"]),
        ("H300x150x6.5x9", ["HN 300\u00d7150\u00d76.5\u00d79"]),
        ("ROD20", ["\u00d820", "rd 20"]),
        ("SHS150x6", ["SHS 150x150x6.0", "150x150x6 SHS", "RHS150x150x6"]),
        ("HSS3.5x3.5x0.25", ["HSS3-1/2x3-1/2x1/4", "HSS 3 1/2 x 3 1/2 x .25"]),
    ],
)
def test_spellings(standard, spellings):
    assert section_named(standard).name == standard
    assert {section_named(name) for name in spellings} == {section_named(standard)}


@pytest.mark.parametrize(
    ("name", "area", "inertia"),
    [
        # From the AISC Manual, EN 10365, the AS/NZS 3679.1 tables and EN 10219-2.
        ("W14X68", 20.0 * INCH**2, 722 * INCH**4),
        ("W360x101", 12_900, 301e6),
        ("UC305x305x158", 20_100, 387.5e6),
        ("HP14x73", 21.4 * INCH**2, 729 * INCH**4),
        ("Pipe4STD", 2.96 * INCH**2, 6.82 * INCH**4),
        ("HEB300", 14_910, 251.7e6),
        ("460UB67", 8580, 296e6),
        ("HSS6x6x3/8", 7.58 * INCH**2, 39.5 * INCH**4),
        ("HSS6.625x0.280", 5.20 * INCH**2, 26.4 * INCH**4),
        ("SHS150x6", 3363, 11.46e6),
        ("RHS200x100x6", 3363, 17.03e6),
        ("CHS168.3x6.3", 3206, 10.53e6),
    ],
)
def test_properties_agree_with_the_standard_tables(name, area, inertia):
    section = section_named(name)
    assert (section.area, section.inertia) == pytest.approx((area, inertia), rel=0.01)


def test_every_section_of_the_table_is_a_shape_and_is_found_by_its_name():
    for name, section in rolled_sections().items():
        check_proportions(section)
        assert section_named(name) == section
        if series(name) in ("UKB", "UKC", "WM", "HD", "HPM"):
            assert 7.85e-3 * section.area == pytest.approx(float(name.split("X")[-1]), rel=0.025)


def test_a_pattern_keeps_to_the_first_series_where_it_can():
    assert {it.name[:4] for it in matching("W10*", first_series=True)} == {"W10X"}
    assert "W100X19.3" in {it.name for it in matching("W10*")}
    assert [it.name for it in matching("UB127*", first_series=True)] == ["UB127X76X13"]
    assert {series(it.name) for it in matching("ub")} == {"UB"}


def test_a_metric_hss_is_never_read_in_inches():
    assert (section_named("HSS38x38x3.2").h, section_named("HSS152x152x9.5").t) == (38, 9.5)
    assert section_named("HSS38x38x3.2").cold_formed and not section_named("SHS38x3.2").cold_formed


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("200UC60", "nearest in the table: 200UC59"),
        ("W14X67", "nearest in the table: W14X68"),
        ("IPF300", "IPE300"),
        ("RHS200x8", "wrong sizes"),
        ("SHS100x60", "thinner than half"),
        ("CHS100x0", "thicker than zero"),
        ("HSS16x16x1.25", "in inches or in mm"),
        ("W360x150", "nearest in the table: W360X147, W360X162$"),
        ("W370x101", "the table has"),
        ("UPE300", "the table has"),
        ("girder", "the table has IPE"),
    ],
)
def test_unknown_names(name, message):
    with pytest.raises(InputError, match=message):
        section_named(name)
