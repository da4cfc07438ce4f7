using System.Reflection;

namespace TypedIpp.Runtime.Tests.Views;

public class NullArgumentTests
{
    private static readonly NullabilityInfoContext Nullability = new();

    /// <summary>Null stands for "no options" or "no value" in these, although they are not annotated so.</summary>
    private static readonly string[] Tolerant =
    [
        "Validate(options)",
        "set_Operation(value)",
        "IppKeyword(keyword)",
        "IppKeyword.FromName(name)",
        "IppClient(httpClient)",
        "IppClient(handler)",
    ];

    [Fact]
    public async Task Null_to_a_public_method_is_refused_by_name()
    {
        var samples = Samples();
        var types = samples.Select(sample => sample.GetType()).Append(typeof(IppProfile)).Append(typeof(IppMediaSize));
        var faults = new List<string>();
        var calls = 0;
        foreach (var method in types.Distinct().SelectMany(PublicMethodsOf))
        {
            foreach (var parameter in method.GetParameters().Where(RefusesNull))
            {
                var name = method.IsConstructor ? "" : $".{method.Name}";
                var call = $"{method.DeclaringType.Name}{name}({parameter.Name})";
                var thrown = await Record.ExceptionAsync(() => CallWithNull(method, parameter, Samples()));
                var isRefused = thrown is ArgumentNullException refusal && refusal.ParamName == parameter.Name;
                var isTolerated = thrown is null && Tolerant.Any(call.EndsWith);
                calls++;
                if (!isRefused && !isTolerated)
                    faults.Add($"{call}: {thrown?.Message}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
        Assert.InRange(calls, 50, int.MaxValue);
    }

    [Fact]
    public void So_is_null_to_a_generated_method()
    {
        Assert.Throws<ArgumentNullException>(() => IppModel.Validate(null));
        Assert.ThrowsAny<ArgumentException>(() => MediaCol.FromMedia(default));
    }

    [Fact]
    public void A_null_among_the_items_of_an_argument_is_refused()
    {
        Action[] calls =
        [
            () => IppVerdict.For([null]),
            () => new IppMessage(0).Groups.Add(null),
            () => new IppMessage(0).Groups.Insert(0, null),
            () => new IppMessage(0).Add(new JobTemplate()).Groups[0] = null,
            () => _ = new JobTemplate { Overrides = [null] },
            () => _ = new PrinterAttributes { MemberUris = [null] },
            () => _ = new PrinterAttributes { MemberUrisAsStrings = [null] },
            () => _ = new PrinterAttributes { PrinterAlert = [null] },
            () => _ = new PrintJobRequest { Subscriptions = [null] },
        ];

        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
    }

    private static object[] Samples()
    {
        var plan = JobPlan.For(new JobTemplate(), 1);
        return
        [
            new JobTemplate(),
            new PrinterAttributes(),
            new PrintJobRequest(),
            new IppAttributeCollection(),
            new IppAttribute("a", 1),
            new IppGroup(IppGroupTag.Job),
            new IppMessage(0),
            new IppKeyword("a"),
            new IppClientOptions(),
            new IppClient(new Uri("ipp://p.example/"), new Client.FakeHandler()),
            IppValue.FromEnum(3),
            IppModel.Schema,
            IppModel.Schema.Describe(IppGroupTag.Job, "copies"),
            IppVerdict.For([]),
            plan,
            plan.Progress.First(),
            plan.Sheets.First().Front.Cells[0],
        ];
    }

    private static IEnumerable<MethodBase> PublicMethodsOf(Type type)
    {
        var methods = type.GetMethods().Select(Closed).Concat<MethodBase>(type.GetConstructors());
        return methods.Where(method => method.DeclaringType.Assembly == typeof(IppValue).Assembly);
    }

    private static MethodInfo Closed(MethodInfo method)
    {
        if (!method.IsGenericMethod)
            return method;

        var isView = method.GetGenericArguments()[0].BaseType == typeof(IppView);
        return method.MakeGenericMethod(isView ? typeof(PrinterAttributes) : typeof(string));
    }

    private static bool RefusesNull(ParameterInfo parameter) =>
        !parameter.IsOut
        && !parameter.ParameterType.IsValueType
        && Nullability.Create(parameter).WriteState == NullabilityState.NotNull;

    private static async Task CallWithNull(MethodBase method, ParameterInfo absent, object[] samples)
    {
        object[] plain =
        [
            .. samples,
            "a",
            IppTag.Uri,
            IppGroupTag.Job,
            new[] { 1 },
            new IppValue[] { 1 },
            new[] { "all" },
            new MemoryStream(),
            new Uri("ipp://p.example/"),
        ];
        if (method is ConstructorInfo && method.DeclaringType == typeof(IppClient))
            plain = ["ipp://p.example/", .. plain];

        var arguments = method
            .GetParameters()
            .Select(parameter => parameter.Position == absent.Position ? null : SampleFor(parameter))
            .ToArray();
        if (method is ConstructorInfo constructor)
        {
            constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
            return;
        }

        var target = samples.FirstOrDefault(method.DeclaringType.IsInstanceOfType);
        if (method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null) is Task task)
            await task;

        object SampleFor(ParameterInfo parameter) =>
            parameter.Name == "printerAttributes"
                ? new PrinterAttributes()
                : plain.FirstOrDefault(TypeOf(parameter).IsInstanceOfType);
    }

    private static Type TypeOf(ParameterInfo parameter) =>
        parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType() : parameter.ParameterType;
}
