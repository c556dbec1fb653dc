namespace IfrFunctional.Core.Numbers;

internal enum LevelKind
{
    Alpha,
    Beta,
    Nominal,
}
