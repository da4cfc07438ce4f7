using System.Text;

namespace TypedIpp.Benchmarks.Linear;

/// <summary>Work whose size a sender chooses. Each case prepares its input for a size, and returns the work.</summary>
internal static class LinearCases
{
    public static readonly Dictionary<string, Func<int, Action>> All = new()
    {
        ["Add"] = size => Changing(size, (_, _) => { }),
        ["Set"] = size => Changing(size, (store, i) => store.Set($"a{i}", 2)),
        ["Set, received"] = SettingReceived,
        ["Remove from the front"] = size => Changing(size, (store, _) => store.Remove(store[0].Name)),
        ["Remove from the back"] = size => Changing(size, (store, _) => store.Remove(store[^1].Name)),
        ["Remove from the middle"] = size => Changing(size, (store, _) => store.Remove(store[store.Count / 2].Name)),
        ["Rules: presence, order, disjoint, others"] = size => Validating(Job("overrides", Many(size, Override))),
        ["Rules: ascending"] = size => Validating(Job("page-ranges", Many(size, Range))),
        ["Rules: unique, below"] = size => Validating(Printer("media-col-database", Many(size, Medium))),
        ["Rules: alone"] = size => Validating(Printer("pdf-versions-supported", Many(size, Keyword))),
        ["Rules: parallel, format, length"] = size =>
            Validating(Printer("printer-input-tray", Many(size, Tray), "media-source-supported", Many(size, Keyword))),
        ["Rules: within, keywords"] = size => Validating(Ready("media-ready", "media-supported", size, Keyword)),
        ["Rules: within, collections"] = size =>
            Validating(Ready("media-col-ready", "media-col-database", size, Medium)),
        ["Rules: single"] = size =>
            Validating(new OperationAttributes { Attributes = { { "document-format-details", Many(size, Preset) } } }),
        ["Rules: determines"] = size => Validating(Printer("printer-icc-profiles", Many(size, ColorProfile))),
        ["Rules: multiple"] = size => Validating(Inserts(size)),
        ["Rules: avoids"] = size =>
            Validating(
                Printer("job-presets-supported", Many(size, Preset), "job-constraints-supported", Many(5, Constraint))
            ),
        ["Supported: keywords"] = size => Supporting(Many(size, Keyword), Many(size, Keyword)),
        ["Supported: ranges"] = size => Supporting(Many(size, i => 3 * i), Many(size, Range)),
        ["Supported: collections"] = size => Supporting(Many(size, Medium), Many(size, Medium)),
        ["Supported: media-col-database"] = size =>
            Validating(Job("media-col", [Medium(size)]), Printer("media-col-database", Many(size, Medium))),
        ["Supported: constraints"] = size =>
            Validating(Job("media", [Keyword(1)]), Printer("job-constraints-supported", Many(size, Constraint))),
        ["Unsupported: keywords"] = size => Supporting(Many(size, i => Keyword(-i)), Many(size, Keyword)),
        ["FitTo: values"] = size =>
            Fitting(Job("x", Many(size, i => Keyword(2 * i))), Printer("x-supported", Many(size, Keyword))),
        ["FitTo: collections"] = size =>
            Fitting(Job("overrides", Many(size, Override)), Printer("media-supported", [Keyword(1)])),
        ["Merge: attributes"] = size => Using(Wide(size), job => job.Merge(job)),
        ["Merge: collections"] = size => Using(Job("overrides", Many(size, Override)), job => job.Merge(job)),
        ["JSON, writing"] = size => Using(Wide(size), job => job.ToJson()),
        ["JSON, reading"] = size => Using(Wide(size).ToJson(), json => IppJson.Parse<JobTemplate>(json)),
        ["Profile, reading"] = size =>
            Using(IppProfile.Format(Wide(size).Attributes), text => IppProfile.Parse<PrinterAttributes>(text)),
        ["Verdict"] = size =>
            Using(
                Job("x", Many(size / 10, i => Keyword(-i))).Validate(Printer("x-supported", [Keyword(1)])),
                violations => IppVerdict.For(violations)
            ),
    };

    private static Action Using<T>(T input, Func<T, object> work) => () => work(input);

    private static Action Validating(IppView view) => () => view.Validate();

    private static Action Validating(JobTemplate job, PrinterAttributes printer) => () => job.Validate(printer);

    private static Action Fitting(JobTemplate job, PrinterAttributes printer) => () => _ = job.FitTo(printer);

    private static Action Supporting(IppValue[] values, IppValue[] offers) =>
        Validating(Job("x", values), Printer("x-supported", offers));

    private static Action Changing(int size, Action<IppAttributeCollection, int> change) =>
        () =>
        {
            var store = new IppAttributeCollection();
            for (var i = 0; i < size; i++)
                store.Add($"a{i}", 1);
            for (var i = 0; i < size; i++)
                change(store, i);
        };

    private static Action SettingReceived(int size)
    {
        var bytes = new IppMessage(code: 2).Add(Wide(size)).Encode();
        return () =>
        {
            var store = IppMessage.Decode(bytes).Groups[^1].Attributes;
            for (var i = 0; i < size; i++)
                store.Set($"a{i}", 2);
        };
    }

    /// <summary>Many attributes, and one with many values.</summary>
    private static JobTemplate Wide(int size)
    {
        var job = Job("x", Many(size, Keyword));
        for (var i = 0; i < size; i++)
            job.Attributes.Add($"a{i}", i);

        return job;
    }

    private static JobTemplate Inserts(int size)
    {
        var job = Job("insert-sheet", Many(size, i => Collection("after-page-number", 2 * i, "media", Keyword(i))));
        job.Attributes.Add("number-up", 2);
        return job;
    }

    private static IppValue ColorProfile(int i) =>
        Collection("profile-name", IppValue.FromName($"p{i}"), "profile-uri", IppValue.FromString(IppTag.Uri, "urn:p"));

    private static JobTemplate Job(string name, IppValue[] values) => new() { Attributes = { { name, values } } };

    private static PrinterAttributes Printer(string name, IppValue[] values) =>
        new() { Attributes = { { name, values } } };

    private static PrinterAttributes Printer(string name, IppValue[] values, string other, IppValue[] otherValues) =>
        new() { Attributes = { { name, values }, { other, otherValues } } };

    private static PrinterAttributes Ready(string name, string list, int size, Func<int, IppValue> make) =>
        Printer(name, Many(size, make), list, Many(size, make));

    private static IppValue[] Many(int size, Func<int, IppValue> make) => [.. Enumerable.Range(1, size).Select(make)];

    private static IppValue Keyword(int i) => IppValue.FromKeyword($"k{i}");

    private static IppValue Range(int i) => new IppRange(3 * i, (3 * i) + 1);

    private static IppValue Tray(int i) =>
        IppValue.FromBytes(IppTag.OctetString, Encoding.ASCII.GetBytes($"type=other;level=1;status=0;name=k{i};"));

    private static IppValue Override(int i) => Collection("pages", Range(i), "media", Keyword(i));

    private static IppValue Medium(int i) =>
        Collection("media-key", Keyword(i), "media-size", Collection("x-dimension", i, "y-dimension", i));

    private static IppValue Preset(int i) => Collection("preset-name", IppValue.FromName($"p{i}"), "copies", i);

    private static IppValue Constraint(int i) =>
        Collection("resolver-name", IppValue.FromName($"r{i}"), "media", Keyword(i));

    private static IppValue Collection(string name, IppValue value, string other, IppValue otherValue) =>
        IppValue.FromCollection(new() { { name, value }, { other, otherValue } });
}
