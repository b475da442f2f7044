using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>
/// Random deviates, a block of trials at a time. Each is a function of the seed, the input and the trial alone
/// (SplitMix64 over a counter), so no result depends on which core drew it.
/// </summary>
internal static class Draws
{
    /// <summary>The trials in a block. A few dozen values for each of them fit in a core's own cache.</summary>
    public const int Block = 256;

    private const ulong Golden = 0x9E3779B97F4A7C15;

    /// <summary>Fills a block with a standard normal, or with a uniform or a triangular between -1 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(Span<double> deviates, Distribution shape, int seed, int input, int block)
    {
        var state = Mix((((ulong)(uint)seed << 32) | (uint)input) + Golden) + (ulong)block * Block * Golden;
        foreach (ref var deviate in deviates[..Block])
        {
            deviate = ((long)(Mix(state += Golden) >> 12) + 0.5) * (1.0 / (1L << 52));
        }

        var uniform = MemoryMarshal.Cast<double, Vector<double>>(deviates[..Block]);
        var half = uniform.Length / 2;
        for (var i = 0; i < half; i++)
        {
            (uniform[i], uniform[half + i]) = shape switch
            {
                Distribution.Uniform => (Centred(uniform[i]), Centred(uniform[half + i])),
                Distribution.Triangular => (Triangular(uniform[i]), Triangular(uniform[half + i])),
                _ => BoxMuller(uniform[i], uniform[half + i]),
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Centred(Vector<double> uniform) => 2 * uniform - Vector<double>.One;

    private static Vector<double> Triangular(Vector<double> uniform) =>
        Vector.CopySign(Vector<double>.One - Vector.SquareRoot(Vector<double>.One - Vector.Abs(Centred(uniform))),
            Centred(uniform));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Vector<double>, Vector<double>) BoxMuller(Vector<double> first, Vector<double> second)
    {
        var radius = Vector.SquareRoot(-2 * Vector.Log(first));
        var (sine, cosine) = Vector.SinCos(Math.PI * Centred(second));
        return (radius * sine, radius * cosine);
    }
}
