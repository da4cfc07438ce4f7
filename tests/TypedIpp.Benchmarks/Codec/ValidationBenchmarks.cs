using BenchmarkDotNet.Attributes;

namespace TypedIpp.Benchmarks.Codec;

/// <summary>Validation against libcups: a production ticket, and the corpus's descriptions of printers.</summary>
internal sealed class ValidationBenchmarks
{
    private readonly CodecBenchmarks _codec = new();

    public static void Measure()
    {
        var benchmarks = new ValidationBenchmarks();
        benchmarks._codec.Load();
        Alternation.Compare(benchmarks, rounds: 51, turn: TimeSpan.FromMilliseconds(100));
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Ticket")]
    public int BuildValidated() => _codec.BuildValidated();

    [Benchmark]
    [BenchmarkCategory("Ticket")]
    public int BuildValidatedInLibcups() => _codec.BuildValidatedInLibcups();

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Description")]
    public int DecodeValidated() =>
        _codec.AllReplies.Sum(bytes => IppModel.Schema.Validate(IppMessage.Decode(bytes)).Count);

    [Benchmark]
    [BenchmarkCategory("Description")]
    public int DecodeValidatedInLibcups() =>
        _codec.AllReplies.Sum(bytes => Libcups.DecodeValidated(bytes, bytes.Length));
}
