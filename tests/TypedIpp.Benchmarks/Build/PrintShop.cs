using System.Text.RegularExpressions;

namespace TypedIpp.Benchmarks.Build;

/// <summary>
/// The source of an application with many products. Each builds five legal tickets through helpers, some its own and
/// some shared, and has three files of code without IPP.
/// </summary>
internal static class PrintShop
{
    public const int Tickets = Products * TicketsPerProduct;

    /// <summary>The one fault, a misspelt keyword.</summary>
    public const string PlantedWarning = "IPP2010";

    private const int Products = 100;
    private const int TicketsPerProduct = 5;

    private const string Shared = """
        using TypedIpp;

        namespace Shop;

        public sealed record PrintOptions(int? Copies, string? Paper, string? Tray, string? Sides, bool Staple);

        public static class TicketExtensions
        {
            public static JobTemplate Duplex(this JobTemplate job)
            {
                job.Sides = Sides.TwoSidedLongEdge;
                return job;
            }

            public static JobTemplate WithCopies(this JobTemplate job, int copies)
            {
                job.Copies = copies;
                return job;
            }

            public static JobTemplate FromTray(this JobTemplate job, MediaSource tray)
            {
                job.Media = null;
                job.MediaCol ??= new();
                job.MediaCol.MediaSource = tray;
                return job;
            }

            public static JobTemplate Misspelt() => new() { Sides = "one-sidde" };
        }

        public sealed class Spooler(IppClient client, TextWriter log)
        {
            public async Task<int?> SendAsync(string name, JobTemplate job, Stream document)
            {
                Log(name, job);
                var reply = await client.SendAsync(new PrintJobRequest
                {
                    Operation = { JobName = name, DocumentFormat = "application/pdf" },
                    Job = job,
                    Document = document,
                });
                return reply.Get<JobAttributes>()?.JobId;
            }

            private void Log(string name, JobTemplate job) => log.WriteLine($"{name}: {job.Copies} x {job.Media}");
        }
        """;

    private static readonly string[] Papers = ["IsoA4_210x297mm", "IsoA3_297x420mm", "IsoA5_148x210mm"];
    private static readonly string[] Records = ["Order", "Quote", "Invoice"];

    public static IEnumerable<(string Name, string Text)> Files()
    {
        yield return ("Shared.cs", Shared);
        for (var product = 0; product < Products; product++)
        {
            yield return ($"Product{product}.Presets.cs", Presets(product));
            yield return ($"Product{product}.Printing.cs", Printing(product));
            foreach (var record in Records)
                yield return ($"Product{product}.{record}s.cs", Ordinary(product, record));
        }
    }

    /// <summary>The shared code and some products in one file, each with one of its files without IPP.</summary>
    public static string OneFile(int products)
    {
        var files = Enumerable
            .Range(0, products)
            .SelectMany(product => new[] { Presets(product), Printing(product), Ordinary(product, Records[0]) });
        return string.Join('\n', files.Prepend(Shared).Select(WithNamespaceBlock));
    }

    private static string WithNamespaceBlock(string file) =>
        Regex.Replace(file, @"\A(.*?)(namespace [\w.]+);(.*)", "$2 {\n$1$3\n}", RegexOptions.Singleline);

    private static string Presets(int product) =>
        $$"""
            using TypedIpp;

            namespace Shop.Product{{product}};

            internal static class Presets
            {
                public static readonly Media Paper = Media.{{Papers[product % Papers.Length]}};

                public static JobTemplate Draft => new() { Media = Paper, PrintQuality = PrintQuality.Draft };

                public static JobTemplate Standard()
                {
                    var job = new JobTemplate { Copies = {{product + 1}}, PrintColorMode = "color" };
                    job.Media = Paper;
                    return job;
                }

                public static MediaCol Stock(MediaType type) => new() { MediaSizeName = Paper, MediaType = type };

                public static JobTemplate Bound(this JobTemplate job, bool staple)
                {
                    if (staple)
                        job.Finishings = [Finishings.StapleTopLeft];
                    return job.Duplex();
                }

                public static void Apply(JobTemplate job, PrintOptions options)
                {
                    if (options.Copies is > 0)
                        job.Copies = options.Copies;
                    if (!string.IsNullOrEmpty(options.Sides))
                        job.Sides = options.Sides;

                    if (options.Tray is { } tray)
                        job.FromTray(tray);
                    else if (options.Paper is not null)
                        job.Media = options.Paper;
                }
            }
            """;

    private static string Printing(int product) =>
        $$"""
            using TypedIpp;

            namespace Shop.Product{{product}};

            public sealed class Printing(Spooler spooler)
            {
                public Task<int?> ProofAsync(Stream document) => SubmitAsync(Presets.Draft.WithCopies(1), document);

                public Task<int?> RunAsync(Order order, Stream document)
                {
                    var job = Presets.Standard().Bound(order.Lines.Count > 1).FromTray(MediaSource.Tray2);
                    return SubmitAsync(job, document);
                }

                public async Task<int?> CustomAsync(PrintOptions options, Stream document)
                {
                    ArgumentNullException.ThrowIfNull(options);
                    var job = Presets.Standard();
                    Presets.Apply(job, options);
                    return await SubmitAsync(job.Bound(options.Staple), document);
                }

                public async Task<int?> CardsAsync(PrintOptions options, PrinterAttributes printer, Stream document)
                {
                    if (options.Copies is null)
                        return null;

                    var job = new JobTemplate { MediaCol = Presets.Stock(MediaType.Cardstock) };
                    job.Copies = options.Copies;
                    if (printer.SidesSupported?.Contains("two-sided-long-edge") == true)
                        job.Duplex();
                    return await SubmitAsync(job, document);
                }

                public async Task LettersAsync(IEnumerable<Stream> documents, bool hasLetterhead)
                {
                    foreach (var document in documents)
                    {
                        var job = Presets.Draft;
                        if (hasLetterhead)
                            job.Overrides = [new() { Pages = [new IppRange(1, 1)], Sides = Sides.OneSided }];
                        await SubmitAsync(job, document);
                    }
                }

                private Task<int?> SubmitAsync(JobTemplate job, Stream document)
                {
                    job.JobPriority ??= {{product % 100 + 1}};
                    return spooler.SendAsync("product {{product}}", job, document);
                }
            }
            """;

    private static string Ordinary(int product, string record) =>
        $$"""
            using System.Globalization;
            using System.Text;

            namespace Shop.Product{{product}};

            public sealed record {{record}}Line(string Article, int Quantity, decimal Price);

            public sealed class {{record}}
            {
                public Guid Id { get; init; } = Guid.NewGuid();

                public required string Customer { get; init; }

                public string Status { get; set; } = "open";

                public DateTime Due { get; set; }

                public List<{{record}}Line> Lines { get; } = [];
            }

            /// <summary>Keeps, prices and exports the records of one product.</summary>
            public sealed class {{record}}Book(TimeProvider clock)
            {
                private readonly Dictionary<Guid, {{record}}> _entries = [];

                public event EventHandler<{{record}}>? Closed;

                public {{record}} Open(string customer, int days)
                {
                    if (string.IsNullOrWhiteSpace(customer))
                        throw new ArgumentException("A customer is needed.", nameof(customer));

                    var entry = new {{record}} { Customer = customer.Trim() };
                    entry.Due = clock.GetUtcNow().UtcDateTime.AddDays(days);
                    _entries.Add(entry.Id, entry);
                    return entry;
                }

                public bool TryClose(Guid id)
                {
                    if (!_entries.TryGetValue(id, out var entry) || entry.Status == "closed")
                        return false;

                    entry.Status = "closed";
                    Closed?.Invoke(this, entry);
                    return true;
                }

                public static decimal Total({{record}} entry, string region)
                {
                    var total = 0m;
                    foreach (var line in entry.Lines)
                    {
                        var discount = line.Quantity switch
                        {
                            >= 1000 => 0.2m,
                            >= {{product + 10}} => 0.1m,
                            _ => 0m,
                        };
                        total += line.Quantity * line.Price * (1 - discount);
                    }

                    switch (region)
                    {
                        case "domestic":
                            return Math.Round(total * 1.2m, 2);
                        case "export":
                            return Math.Round(total, 2);
                        default:
                            throw new ArgumentOutOfRangeException(nameof(region));
                    }
                }

                public IReadOnlyList<string> LateCustomers()
                {
                    var now = clock.GetUtcNow().UtcDateTime;
                    return _entries.Values
                        .Where(entry => entry.Status != "closed" && entry.Due < now)
                        .OrderBy(entry => entry.Due)
                        .Select(entry => entry.Customer)
                        .Distinct()
                        .ToList();
                }

                public string Describe(Guid id)
                {
                    var entry = _entries[id];
                    var text = new StringBuilder(entry.Customer).AppendLine();
                    for (var i = 0; i < entry.Lines.Count; i++)
                    {
                        var line = entry.Lines[i];
                        text.Append(CultureInfo.InvariantCulture, $"{i + 1}. {line.Quantity} x {line.Article}");
                        text.AppendLine();
                    }

                    return text.ToString();
                }

                public async Task<int> ImportAsync({{record}} entry, TextReader reader, CancellationToken cancellation)
                {
                    var skipped = 0;
                    while (await reader.ReadLineAsync(cancellation) is { } row)
                    {
                        var cells = row.Split(';');
                        if (cells.Length != 3 || !int.TryParse(cells[1], out var quantity))
                        {
                            skipped++;
                            continue;
                        }

                        try
                        {
                            var price = decimal.Parse(cells[2], CultureInfo.InvariantCulture);
                            entry.Lines.Add(new {{record}}Line(cells[0], quantity, price));
                        }
                        catch (FormatException)
                        {
                            skipped++;
                        }
                    }

                    return skipped;
                }
            }
            """;
}
