using IfrFunctional.Core.Chains;
using IfrFunctional.Core.Numerics;

namespace IfrFunctional.Core.Expressions;

/// <summary>
/// A unit whose failures stay hidden until a test sends it for repair: the forms with 5 and with 11 arguments.
/// </summary>
internal sealed record PeriodicTest : FailureModel
{
    protected override T Chance<T>(T[] x)
    {
        // The short form has perfect tests that take no time.
        T[] all = x.Length == 5 ? [x[0], 0, x[1], x[2], x[3], 0, 0, 1, 1, 0, x[4]] : x;
        var unit = new TestedUnit<T>(
            Rate: all[0],
            RateUnderTest: all[1],
            RepairRate: all[2],
            BrokenByTest: all[5],
            Coverage: all[8],
            BadRestart: all[9]);
        var schedule = new TestSchedule(Interval: Crisp.Of(all[3]), First: Crisp.Of(all[4]));
        var duration = Crisp.Of(all[6]);
        var isAvailableUnderTest = Crisp.Of(all[7]) != 0;
        var time = Crisp.Of(all[10]);
        if (duration > schedule.Interval)
            return double.NaN;
        if (time <= schedule.First)
            return T.OneMinusExp(unit.Rate * time);

        var (intervals, sinceTest) = schedule.Split(time);
        var oneInterval = unit.Test(duration).Then(unit.Service(schedule.Interval - duration));
        var atLatestTest = unit.Service(schedule.First).FromWorking.After(oneInterval.Repeated(intervals));
        if (sinceTest > duration)
            return atLatestTest.After(unit.Test(duration)).After(unit.Service(sinceTest - duration)).Down;

        var test = unit.Test(sinceTest);
        var outOfService = isAvailableUnderTest ? 0 : atLatestTest.Working * test.FromWorking.Working;
        return atLatestTest.After(test).Down + outOfService;
    }

    private sealed record TestedUnit<T>(T Rate, T RateUnderTest, T RepairRate, T BrokenByTest, T Coverage, T BadRestart)
        where T : IReal<T>
    {
        /// <summary>Between tests a failure stays hidden.</summary>
        public Passage<T> Service(double length) =>
            new(
                FromWorking: new(T.Exp(-(Rate * length)), T.OneMinusExp(Rate * length), 0),
                FromHidden: new(0, 1, 0),
                FromRepair: Repair(length));

        /// <summary>
        /// A test may break the unit, and finds a failure with the chance of its coverage.
        /// A unit under repair skips it.
        /// </summary>
        public Passage<T> Test(double length)
        {
            var survives = (1 - BrokenByTest) * T.Exp(-(RateUnderTest * length));
            var fails = BrokenByTest + ((1 - BrokenByTest) * T.OneMinusExp(RateUnderTest * length));
            var missed = 1 - Coverage;
            return new(
                FromWorking: new(survives, fails * missed, fails * Coverage),
                FromHidden: new(0, missed, Coverage),
                FromRepair: Repair(length));
        }

        private States<T> Repair(double length)
        {
            // The formula is the same for either order of the rates, and this one cannot overflow.
            var isRepairFaster = T.RangeOf(RepairRate).Low >= T.RangeOf(Rate).Low;
            var (slow, fast) = isRepairFaster ? (Rate, RepairRate) : (RepairRate, Rate);
            var upAgain = RepairRate * length * T.Exp(-(slow * length)) * MeanDecay.Of((fast - slow) * length);

            var working = (1 - BadRestart) * upAgain;
            var repaired = T.OneMinusExp(RepairRate * length);
            return new(working, repaired - working, T.Exp(-(RepairRate * length)));
        }
    }

    /// <summary>The chance of each state.</summary>
    private sealed record States<T>(T Working, T Hidden, T InRepair)
        where T : IReal<T>
    {
        public T Down => Hidden + InRepair;

        public States<T> After(Passage<T> passage)
        {
            T Reaching(Func<States<T>, T> state) =>
                (Working * state(passage.FromWorking))
                + (Hidden * state(passage.FromHidden))
                + (InRepair * state(passage.FromRepair));
            return new(Reaching(end => end.Working), Reaching(end => end.Hidden), Reaching(end => end.InRepair));
        }
    }

    /// <summary>Where a stretch of time leaves the unit, from each state that it may begin in.</summary>
    private sealed record Passage<T>(States<T> FromWorking, States<T> FromHidden, States<T> FromRepair)
        where T : IReal<T>
    {
        public Passage<T> Then(Passage<T> next) =>
            new(FromWorking.After(next), FromHidden.After(next), FromRepair.After(next));

        /// <summary>By doubling, so that a million tests cost twenty steps.</summary>
        public Passage<T> Repeated(double times)
        {
            var total = new Passage<T>(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));
            var doubled = this;
            for (var left = times; left >= 1 && double.IsFinite(left); left = Math.Floor(left / 2))
            {
                total = left % 2 == 1 ? total.Then(doubled) : total;
                doubled = doubled.Then(doubled);
            }

            return total;
        }
    }
}
