using CsCheck;

namespace TypedIpp.Runtime.Tests.Codec;

public class PropertyTests
{
    private static readonly Gen<string> Text = Gen.OneOf(Gen.Char[' ', '~'], Gen.Char['\0', '\uD7FF'])
        .Array[0, 40]
        .Select(characters => new string(characters));

    private static readonly Gen<DateTimeOffset> Time = Gen.Select(
        Gen.Long[DateTime.MinValue.AddDays(1).Ticks / 1_000_000, DateTime.MaxValue.AddDays(-1).Ticks / 1_000_000],
        Gen.Int[-14 * 60, 14 * 60],
        (tenths, minutes) => new DateTimeOffset(tenths * 1_000_000, TimeSpan.FromMinutes(minutes))
    );

    private static readonly byte[] Sample = WireBuilder
        .PrinterReply()
        .Add(0x23, "printer-state", 3)
        .Add(0x22, "color-supported", [1])
        .Localized(0x36, "printer-name", "fr", "Caf\u00E9")
        .Add(0x13, "media-default")
        .Add(0x21, "number-up-supported", 1)
        .Range("", 2, 4)
        .Add(0x31, "printer-current-time", [7, 234, 12, 20, 1, 2, 3, 4, (byte)'-', 5, 0])
        .Add(0x32, "printer-resolution-default", [0, 0, 2, 88, 0, 0, 2, 88, 3])
        .Add(0x45, "printer-more-info", "http://p.example/")
        .Add(0x30, "printer-alert", "a")
        .Open("media-col-ready")
        .Member("media-size")
        .Open()
        .Member("x-dimension")
        .Add(0x21, "", 1)
        .Close()
        .Member("media-type")
        .Add(0x44, "", "auto")
        .Close()
        .Open()
        .Close()
        .Group(2)
        .Add(0x21, "job-id", 1)
        .Open("overrides")
        .Member("pages")
        .Range("", 1, 2)
        .Close()
        .End("data");

    [Fact]
    public void Any_typed_value_survives_a_round_trip()
    {
        // Drawn here, because the seed of Sample fixes only its first case.
        var random = new PCG(1, 8010);
        var values = Gen.Select(Gen.Int.Array[1, 4], Gen.Bool, Text, Time, Gen.Byte.Array[0, 20], Gen.Int.Array[4]);
        for (var round = 0; round < 1000; round++)
        {
            var (numbers, truth, text, time, octets, more) = values.Generate(random, null, out _);
            var (range, resolution) = (
                new IppRange(more[0], more[1]),
                new IppResolution(more[2], more[3], (IppResolutionUnit)(truth ? 3 : 4))
            );
            var uri = new Uri($"ipp://p.example/{Uri.EscapeDataString(text)}x");
            var sent = new JobAttributes
            {
                ForceFrontSide = numbers,
                Finishings = [.. numbers.Cast<Finishings>()],
                JobName = text,
                Media = text,
                JobUri = uri,
                DateTimeAtCreation = time,
                Overrides =
                [
                    new()
                    {
                        Pages = [range],
                        PrinterResolution = resolution,
                        MediaCol = new() { MediaInfo = text },
                    },
                ],
            };
            var operation = new OperationAttributes { JobPassword = octets, IppAttributeFidelity = truth };
            operation.Attributes.Set("job-name", IppValue.FromName(text, "de"));

            var message = IppMessage.Decode(new IppMessage(0).Add(operation).Add(sent).Encode());

            var (job, received) = (message.Get<JobAttributes>(), message.Get<OperationAttributes>());
            Assert.Equal(numbers, job.ForceFrontSide);
            Assert.Equal(numbers, job.Finishings.Select(finishing => (int)finishing));
            Assert.Equal((text, text, uri), (job.JobName, job.Media.ToString(), job.JobUri));
            Assert.True(time.EqualsExact(job.DateTimeAtCreation.Value));
            Assert.Equal(
                (range, resolution, text),
                (job.Overrides[0].Pages[0], job.Overrides[0].PrinterResolution, job.Overrides[0].MediaCol.MediaInfo)
            );
            Assert.Equal(octets, received.JobPassword);
            Assert.Equal(
                (truth, text, "de"),
                (received.IppAttributeFidelity, received.JobName, received.Attributes["job-name"].Values[0].Language)
            );
        }
    }

    [Fact]
    public void Every_truncation_of_the_attributes_is_refused()
    {
        for (var length = 0; length < Sample.Length - "data".Length; length++)
        {
            Assert.InRange(
                Assert.Throws<IppFormatException>(() => IppMessage.Decode(Sample.AsMemory(0, length))).Offset,
                0,
                length
            );
            Survives(Sample[..length], isLenient: true, isThorough: true);
        }
    }

    [Fact]
    public void A_hundred_thousand_mutations_give_a_message_or_a_format_exception()
    {
        byte[] telling = [0, 1, 2, 3, 4, 0x10, 0x21, 0x34, 0x35, 0x36, 0x37, 0x4A, 0x7F, 0x80, 0xFF];
        var random = new Random(8010);
        var decoded = 0;
        for (var round = 0; round < 100_000; round++)
        {
            var bytes = Sample.ToList();
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(bytes.Count - 8);
                if (random.Next(8) == 0)
                    bytes.RemoveRange(at, random.Next(1, 8));
                else if (random.Next(8) == 0)
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, random.Next(1, 8)));
                else
                    bytes[at] = random.Next(2) == 0 ? telling[random.Next(telling.Length)] : (byte)random.Next(256);
            }

            decoded += Survives([.. bytes], isLenient: round % 2 == 1, isThorough: round % 100 < 2) ? 1 : 0;
        }

        Assert.InRange(decoded, 20_000, 80_000);
    }

    private static bool Survives(byte[] bytes, bool isLenient, bool isThorough)
    {
        var options = new IppDecodeOptions { IsLenient = isLenient };
        IppMessage message;
        try
        {
            message = IppMessage.Decode(bytes, options);
        }
        catch (IppFormatException)
        {
            return false;
        }

        Assert.All(TypedReads.Views(message), view => TypedReads.ReadAll(view));
        Assert.True(
            message.Repairs.Count > 0 || bytes.AsSpan().SequenceEqual(message.Encode()),
            Convert.ToHexString(bytes)
        );
        if (isThorough)
        {
            Assert.Equal(message.ToString(), IppMessage.Decode(new MemoryStream(bytes), options).ToString());
            Assert.All(message.Validate(), violation => Assert.DoesNotContain(violation.ToString(), char.IsControl));
        }

        return true;
    }
}
