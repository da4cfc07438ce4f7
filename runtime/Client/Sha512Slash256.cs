using System.Buffers.Binary;
using System.Numerics;

namespace TypedIpp.Client;

/// <summary>The hash SHA-512/256 (FIPS 180-4), which Digest authentication may ask for and .NET lacks.</summary>
internal static class Sha512Slash256
{
    private const int WordSize = sizeof(ulong);
    private const int WordBits = 64;
    private const int BlockWords = 16;
    private const int BlockSize = BlockWords * WordSize;
    private const int LengthSize = 16;
    private const int HashWords = 4;
    private const int Rounds = 80;

    // §4.2.3
    private static readonly ulong[] RoundConstants = [.. Primes().Take(Rounds).Select(FractionOfCubeRoot)];

    // §5.3.6.2
    private static readonly ulong[] InitialState =
    [
        0x22312194FC2BF72C,
        0x9F555FA3C84C64C2,
        0x2393B86B6F53B151,
        0x963877195940EABD,
        0x96283EE2A88EFFE3,
        0xBE5E1E2553863992,
        0x2B0199FC2C85B8AA,
        0x0EB72DDC81C52CA2,
    ];

    public static byte[] Hash(byte[] message)
    {
        var padded = Pad(message);
        var state = InitialState.ToArray();
        for (var start = 0; start < padded.Length; start += BlockSize)
            Absorb(state, Schedule(padded.AsSpan(start, BlockSize)));

        var hash = new byte[HashWords * WordSize];
        for (var i = 0; i < HashWords; i++)
            BinaryPrimitives.WriteUInt64BigEndian(hash.AsSpan(i * WordSize), state[i]);

        return hash;
    }

    // §5.1.2
    private static byte[] Pad(byte[] message)
    {
        var blocks = ((message.Length + LengthSize) / BlockSize) + 1;
        var padded = new byte[blocks * BlockSize];
        message.CopyTo(padded, 0);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(padded.Length - WordSize), message.Length * 8L);
        return padded;
    }

    // §6.4.2, step 1
    private static ulong[] Schedule(ReadOnlySpan<byte> block)
    {
        var words = new ulong[Rounds];
        for (var t = 0; t < BlockWords; t++)
            words[t] = BinaryPrimitives.ReadUInt64BigEndian(block.Slice(t * WordSize));

        for (var t = BlockWords; t < Rounds; t++)
        {
            var sigma0 = Rotate(words[t - 15], 1) ^ Rotate(words[t - 15], 8) ^ (words[t - 15] >> 7);
            var sigma1 = Rotate(words[t - 2], 19) ^ Rotate(words[t - 2], 61) ^ (words[t - 2] >> 6);
            words[t] = sigma1 + words[t - 7] + sigma0 + words[t - 16];
        }

        return words;
    }

    // §6.4.2, steps 2 to 4. The standard's variables a to h are v[0] to v[7].
    private static void Absorb(ulong[] state, ulong[] words)
    {
        var v = state.ToArray();
        for (var t = 0; t < Rounds; t++)
        {
            var sum0 = Rotate(v[0], 28) ^ Rotate(v[0], 34) ^ Rotate(v[0], 39);
            var sum1 = Rotate(v[4], 14) ^ Rotate(v[4], 18) ^ Rotate(v[4], 41);
            var choice = (v[4] & v[5]) ^ (~v[4] & v[6]);
            var majority = (v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]);
            var mixed = v[7] + sum1 + choice + RoundConstants[t] + words[t];
            Array.Copy(v, 0, v, 1, v.Length - 1);
            v[4] += mixed;
            v[0] = mixed + sum0 + majority;
        }

        for (var i = 0; i < state.Length; i++)
            state[i] += v[i];
    }

    private static ulong Rotate(ulong word, int bits) => (word >> bits) | (word << (WordBits - bits));

    private static IEnumerable<int> Primes() => Enumerable.Range(2, short.MaxValue).Where(IsPrime);

    private static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);

    /// <summary>The first 64 bits after the point, for a number below 512.</summary>
    private static ulong FractionOfCubeRoot(int number)
    {
        var scaled = new BigInteger(number) << (3 * WordBits);
        var root = BigInteger.Zero;
        for (var bit = WordBits + 2; bit >= 0; bit--)
        {
            var larger = root + (BigInteger.One << bit);
            if (BigInteger.Pow(larger, 3) <= scaled)
                root = larger;
        }

        return (ulong)(root & ulong.MaxValue);
    }
}
