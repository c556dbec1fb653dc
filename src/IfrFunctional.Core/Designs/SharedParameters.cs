using IfrFunctional.Core.Structures;

namespace IfrFunctional.Core.Designs;

/// <summary>The named parameters that tie components together, so that the worst case of each is not the worst of both.</summary>
internal static class SharedParameters
{
    public static Func<Component, IEnumerable<object>> Ties(OpenStructure open, Objective objective) => _ => [];
}
