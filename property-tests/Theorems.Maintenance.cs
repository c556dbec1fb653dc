using FsCheck;

namespace IfrFunctional.PropertyTests;

public class MaintenanceTheorems
{
    [Theorem] public Property TwoStatesAreARepairableUnit() => Run.Of(MaintenanceLaws.TwoStatesAreARepairableUnit);
    [Theorem] public Property RunningMembersWithACrewEachAreAVote() => Run.Of(MaintenanceLaws.RunningMembersWithACrewEachAreAVote);
    [Theorem] public Property ColdSparesHaveErlangsLife() => Run.Of(MaintenanceLaws.ColdSparesHaveErlangsLife);
    [Theorem] public Property CountingLikeUnitsChangesNothing() => Run.Of(MaintenanceLaws.CountingLikeUnitsChangesNothing);
    [Theorem] public Property MoreCrewsNeverHurt() => Run.Of(MaintenanceLaws.MoreCrewsNeverHurt);
    [Theorem] public Property MtbfIsTimeUpPlusTimeDown() => Run.Of(MaintenanceLaws.MtbfIsTimeUpPlusTimeDown);
    [Theorem] public Property RepairLiesBetweenNoRepairAndAvailability() => Run.Of(MaintenanceLaws.RepairLiesBetweenNoRepairAndAvailability);
    [Theorem] public Property WithoutRepairFailuresAreTheUnreliability() => Run.Of(MaintenanceLaws.WithoutRepairFailuresAreTheUnreliability);
    [Theorem] public Property PfdIsTheMeanOfTheSystem() => Run.Of(MaintenanceLaws.PfdIsTheMeanOfTheSystem);
    [Theorem] public Property CommonCauseJoinsCopiesToOneUnit() => Run.Of(MaintenanceLaws.CommonCauseJoinsCopiesToOneUnit);
    [Theorem] public Property CutsInServiceHoldEverySample() => Run.Of(MaintenanceLaws.CutsInServiceHoldEverySample);
}
