using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using CsCheck;

namespace TypedIpp.Runtime.Tests.Views;

public class ParsingTests
{
    [Theory]
    [InlineData("1-3", 1, 3)]
    [InlineData("5", 5, 5)]
    [InlineData("-5", -5, -5)]
    [InlineData("-5--1", -5, -1)]
    [InlineData(" -5 - 7 ", -5, 7)]
    [InlineData("3-1", 3, 1)]
    [InlineData("-2147483648-2147483647", int.MinValue, int.MaxValue)]
    public void A_range_parses(string text, int lower, int upper) =>
        Assert.Equal(new IppRange(lower, upper), Parse<IppRange>(text));

    [Theory]
    [InlineData("600dpi", 600, 600, 3)]
    [InlineData("600x300dpi", 600, 300, 3)]
    [InlineData("118dpcm", 118, 118, 4)]
    [InlineData(" 600 X 300 DPI ", 600, 300, 3)]
    public void A_resolution_parses(string text, int crossFeed, int feed, int unit) =>
        Assert.Equal(new IppResolution(crossFeed, feed, (IppResolutionUnit)unit), Parse<IppResolution>(text));

    [Fact]
    public void A_size_and_a_version_parse()
    {
        Assert.Equal(new IppMediaSize(21000, 29700), Parse<IppMediaSize>("iso_a4_210x297mm"));
        Assert.Equal(new IppMediaSize(21590, 27940), IppMediaSize.Parse("8.5x11in"));
        Assert.Equal(IppVersion.V1p1, Parse<IppVersion>("1.1"));
    }

    [Fact]
    public void Text_of_another_form_is_refused()
    {
        AssertRefuses<IppRange>("-", "1-", "1-2-3", "1,3", "1.5", "2147483648", "١-٣");
        AssertRefuses<IppResolution>("600", "dpi", "x600dpi", "1x2x3dpi", "600ppi", "1x1 in unit 256");
        AssertRefuses<IppMediaSize>("A4", "210x297", "0x1mm", "210,5x297mm", "mm", "_in");
        AssertRefuses<IppVersion>("2", "2.0.0", "256.0", "2.-1", "2,0");
        AssertRefuses<Sides>();
        AssertRefuses<IppKeyword>();
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void What_ToString_gives_parses_back_in_any_culture(string culture) =>
        Gen.Select(Gen.Int, Gen.Int, Gen.Byte, Gen.Int[1, int.MaxValue])
            .Sample(
                (first, second, octet, length) =>
                {
                    var earlier = CultureInfo.CurrentCulture;
                    CultureInfo.CurrentCulture = new CultureInfo(culture);
                    try
                    {
                        AssertRoundTrip(new IppRange(first, second));
                        AssertRoundTrip(new IppResolution(first, second));
                        AssertRoundTrip(new IppResolution(first, second, (IppResolutionUnit)octet));
                        AssertRoundTrip(new IppMediaSize(octet + 1, length));
                        AssertRoundTrip(new IppVersion(octet, (byte)first));
                    }
                    finally
                    {
                        CultureInfo.CurrentCulture = earlier;
                    }
                }
            );

    [Fact]
    public void A_parsed_keyword_is_sent_as_the_same_string_would_be()
    {
        var job = new JobTemplate { Sides = Sides.Parse("acme-folded"), Media = Parse<Media>("Letter Head") };

        Assert.Equal(IppValue.FromKeyword("acme-folded"), job.Attributes["sides"].Values[0]);
        Assert.Equal(IppValue.FromName("Letter Head"), job.Attributes["media"].Values[0]);
    }

    [Fact]
    public void Keywords_sort_ordinally_with_null_first()
    {
        Media?[] media = ["b", null, "a-b", "B", "ab"];

        Assert.Equal([null, "B", "a-b", "ab", "b"], media.OrderBy(one => one).Select(one => one?.ToString()));
        Assert.Equal([null, "B", "a-b", "ab", "b"], media.Cast<object>().Order().Select(one => one?.ToString()));
        Assert.Equal(
            "B",
            new IppKeyword[] { "a", "B" }
                .Min()
                .ToString()
        );
        Assert.Throws<ArgumentException>(() => ((IComparable)Sides.OneSided).CompareTo(Media.IsoA4_210x297mm));
    }

    [Fact]
    public void Other_values_sort_by_their_numbers()
    {
        AssertAscending<IppRange>("-1-20", "2-3", "2-10", "10");
        AssertAscending<IppResolution>("254dpi", "100dpcm", "300dpi", "600x300dpi", "600dpi", "240dpcm", "1200dpi");
        AssertAscending<IppMediaSize>("4x6in", "210x297mm", "8.5x11in", "8.5x14in");
        AssertAscending<IppVersion>("1.1", "2.0", "2.2", "2.10");
        Assert.True(IppVersion.V1p1 < IppVersion.V2p0 && IppVersion.V1p1 >= IppVersion.V1p0);
    }

    [Fact]
    public void The_registered_sides_are_those_of_RFC_8011()
    {
        IReadOnlyList<Sides> choices = Sides.GetRegistered();

        Assert.Equal(["one-sided", "two-sided-long-edge", "two-sided-short-edge"], choices.Select(one => $"{one}"));
    }

    [Fact]
    public void Every_keyword_struct_lists_and_converts_its_properties()
    {
        var structs = typeof(Sides)
            .Assembly.GetTypes()
            .Where(type => type.GetInterface("IIppKeyword`1") is not null)
            .ToArray();

        Assert.InRange(structs.Length, 100, int.MaxValue);
        Assert.All(structs, type =>
        {
            var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Static);
            var named = properties.Select(property => property.GetValue(null)).Order().ToArray();
            var listed = (System.Collections.IEnumerable)type.GetMethod("GetRegistered").Invoke(null, null);
            var converter = TypeDescriptor.GetConverter(type);

            Assert.Equal(named, listed.Cast<object>());
            Assert.Equal(named, named.Select(value => converter.ConvertFromString(converter.ConvertToString(value))));
        });
    }

    private static T Parse<T>(string text)
        where T : IParsable<T> => T.Parse(text, CultureInfo.CurrentCulture);

    private static void AssertRoundTrip<T>(T value)
        where T : IParsable<T>
    {
        var converter = TypeDescriptor.GetConverter(typeof(T));
        Assert.Equal(value, Parse<T>(value.ToString()));
        Assert.Equal(value, converter.ConvertFromString(converter.ConvertToString(value)));
    }

    private static void AssertRefuses<T>(params string[] texts)
        where T : IParsable<T>
    {
        Assert.False(T.TryParse(null, null, out _));
        Assert.Throws<ArgumentNullException>(() => Parse<T>(null));
        Assert.All(texts.Append("").Append(" "), text =>
        {
            Assert.False(T.TryParse(text, null, out _));
            Assert.Throws<FormatException>(() => Parse<T>(text));
        });
    }

    private static void AssertAscending<T>(params string[] texts)
        where T : IParsable<T>
    {
        var values = texts.Select(Parse<T>).ToList();
        Assert.Equal(values, Enumerable.Reverse(values).Order());
    }
}
