using IfrFunctional.Formats;

namespace IfrFunctional.Reports.Explanations;

/// <summary>The one result that is explained or compared: one measure of one top, at the model's first time.</summary>
internal sealed record Subject(Question Question, MeasureKind Kind)
{
    public Result Result { get; } = Kind.Answer(Question).Results[0];

    public Model Model => Question.Model;

    public Block Block => Question.Block;

    public SolveOptions Options => Question.Options;

    public string Title => ReadableResults.Title(Result, Model.TimeUnit);

    /// <summary>True for a chance that is read off the structure at one time, from its units' chances at that time.</summary>
    public bool IsChance => Kind.Measure is Measure.Availability or Measure.Unavailability
        || (Kind.Measure is Measure.Reliability or Measure.Unreliability && !Census.Of(Block).HasRepair);

    /// <summary>False where the measure is the model's own default.</summary>
    public bool IsAskedFor => Question.Request.Measures.Count + Question.Request.Between.Count + Question.Request.LifeAt.Count > 0;

    public bool IsOfFailure => Kind.Measure is Measure.Unreliability or Measure.Unavailability;

    public static Subject Of(Model model, AnalysisRequest? request, SolveOptions? options)
    {
        request ??= new();
        var top = model.OnlyTop("explained");
        Measure[] added = [.. request.Between.Select(_ => Measure.Between), .. request.LifeAt.Select(_ => Measure.Life)];
        var asked = added.Concat(request.Measures.Except(added)).ToArray();
        if (asked.Length > 1)
            throw Refusal.Bad($"{asked.Length} results are asked for, and one is explained at a time; give one measure, window or reliability.");

        var measure = asked is [var only] ? only : AnalysisRequest.DefaultMeasures(model, top.Block)[0];
        var times = Census.Of(top.Block).ChangesWithTime ? model.Times.Take(1) : [];
        string[] chosen = times.Any() && model.Times.Count > 1 && measure.Kind().IsTimed ? ["The time is the first of the model's; --time chooses another."] : [];
        return new(new(model with { Times = [.. times], Notes = [.. model.Notes, .. chosen] }, top, request, options ?? SolveOptions.Default), measure.Kind());
    }

    /// <summary>The same measure of another block.</summary>
    public FuzzyNumber Of(Block block) => Kind.Answer(Question with { Top = Question.Top with { Block = block } }).Results[0].Value;

    /// <summary>Any measure of any block.</summary>
    public FuzzyNumber Of(Block block, Measure measure, double? time)
    {
        var model = Model with { Times = time is { } at ? [at] : [] };
        return measure.Kind().Answer(new(model, new(null, block), new(), Options)).Results[0].Value;
    }
}
