using System.ComponentModel;
using System.Diagnostics;
using static IfrFunctional.PropertyTests.Proofs.Truth;

namespace IfrFunctional.PropertyTests.Proofs;

/// <summary>Unknown reals and what is assumed of them. Z3 decides polynomial claims about them for all values.</summary>
internal sealed class Premises
{
    private readonly List<string> lines = [];
    private readonly List<(Symbol X, Symbol Y)> powers = [(0, 0), (1, 1)];
    private readonly List<(Symbol X, Symbol Y)> survivals = [];

    public Symbol Real()
    {
        var symbol = new Symbol(FormattableString.Invariant($"x{lines.Count}"));
        lines.Add($"(declare-const {symbol.Term} Real)");
        return symbol;
    }

    /// <summary>A real from one value to another.</summary>
    public Symbol Real(Symbol least, Symbol greatest)
    {
        var symbol = Real();
        Assume(InOrder(least, symbol, greatest));
        return symbol;
    }

    public void Assume(Truth truth) => lines.Add($"(assert {truth.Term})");

    /// <summary>x^δ for any δ above 0 and x from 0 up. All that is assumed is that it keeps 0, 1 and the order.</summary>
    public Symbol Power(Symbol x) => Monotone(powers, x, rises: true);

    /// <summary>Any function that falls strictly, such as exp(−t·x) for t above 0.</summary>
    public Symbol Survival(Symbol x) => Monotone(survivals, x, rises: false);

    /// <summary>The claim holds for all values that meet the premises, and some do.</summary>
    public void Prove(Truth claim) => Assert.Equal(("sat", "unsat"), (Ask(claim), Ask(!claim)));

    public void Refute(Truth claim) => Assert.Equal("sat", Ask(!claim));

    private Symbol Monotone(List<(Symbol X, Symbol Y)> known, Symbol x, bool rises)
    {
        if (known.FindIndex(point => point.X == x) is >= 0 and var place)
            return known[place].Y;
        var y = Real();
        foreach (var other in known)
            Assume((x < other.X).Iff(rises ? y < other.Y : y > other.Y) & x.Is(other.X).Iff(y.Is(other.Y)));
        known.Add((x, y));
        return y;
    }

    private string Ask(Truth truth)
    {
        try
        {
            using var z3 = Process.Start(
                new ProcessStartInfo("z3", ["-in", "-T:120"]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
            z3.StandardInput.Write(string.Join('\n', [.. lines, $"(assert {truth.Term})", "(check-sat-using qfnra-nlsat)", ""]));
            z3.StandardInput.Close();
            return z3.StandardOutput.ReadToEnd().Trim();
        }
        catch (Win32Exception) when (Environment.GetEnvironmentVariable("IFR_REQUIRE_TOOLS") != "1")
        {
            throw new SkipException("The proofs need z3 on the PATH.");
        }
    }
}
