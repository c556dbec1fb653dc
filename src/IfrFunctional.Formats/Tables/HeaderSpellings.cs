using IfrFunctional.Formats.Documents;
using IfrFunctional.Formats.Models;
using IfrFunctional.Formats.Models.ComponentKinds;

namespace IfrFunctional.Formats.Tables;

/// <summary>The headers that a table may have. In each entry the first word is what the others mean.</summary>
internal static class HeaderSpellings
{
    /// <summary>The headers of the column of names, from the likeliest.</summary>
    public static readonly string[] NameHeaders =
    [
        "name",
        "componentname",
        "component",
        "event",
        "basicevent",
        "tag",
        "id",
        "designator",
        "referencedesignator",
        "refdes",
        "ref",
        "tagno",
        "tagnumber",
        "eventname",
        "eventid",
        "componentid",
        "part",
        "partname",
        "partid",
        "equipment",
        "equipmentid",
        "asset",
        "assetid",
        "device",
        "item",
        "itemname",
        "partno",
        "partnumber",
    ];

    public static readonly Dictionary<string, string> Quantities = Table([
        .. Kinds.All.SelectMany(kind => kind.Quantities).Select(quantity => string.Join('=', quantity.Keys)),
        "unreliability=failure probability=probability of failure=probability=prob=failure prob=pfd=probability of failure on demand",
        "rate=failure rate=failure rates=fail rate=fr=lambda=λ=λp=hazard rate=fit rate=unit failure rate",
        $"rate={Rate("d", "dangerous")}",
        $"undetected-rate=du={Rate("du", "dangerous undetected")}",
        $"detected-rate=dd={Rate("dd", "dangerous detected")}",
        $"safe-rate={Rate("s", "safe")}",
        $"safe-detected-rate={Rate("sd", "safe detected")}",
        $"safe-undetected-rate=su={Rate("su", "safe undetected")}",
        "partial-test-interval=pst interval=pvst interval=partial stroke interval=partial stroke test interval=tpst=t pvst",
        "partial-test-coverage=pst coverage=pvst coverage=partial stroke coverage=partial stroke test coverage=cpst=pstc",
        "interval=ti=t1=pti=tp=tproof=τ=tau=proof interval=test period=proof test period=proof testing interval",
        "first-test=first proof test=time to first test",
        "diagnostic-coverage=dcd=dcavg=diagnostic coverage factor",
        "test-coverage=cpt=pte=proof coverage=proof test effectiveness=proof test coverage factor",
        "mean=mean life=mean time to failure=mean time between failures=mttfd",
        "repair-time=mean time to repair=mean repair time=time to repair=mrt",
        "repair-time=mean time to restore=mean time to restoration",
        "shape=weibull shape=weibull beta=weibull β",
        "scale=weibull scale=characteristic life=eta=η=weibull eta=weibull η",
        "sigma=σ",
    ]);

    public static readonly Dictionary<string, string> Pieces = Table(
        "value",
        "lower=low=min=minimum=lower bound",
        "mode=peak=mid=middle=nominal=most likely",
        "upper=high=max=maximum=upper bound",
        "outer-lower=outer low=a'=a1",
        "outer-upper=outer high=d'=d1",
        "a",
        "b",
        "c",
        "d",
        "b'",
        "c'",
        "mu=μ=µ",
        "nu=ν",
        "delta=δ",
        "spread",
        "outer-spread",
        "error-factor=ef",
        "median",
        "unit=units=uom=unit of measure=time unit=time units=unit of time",
        "size=n=sample size",
        "sample-mean=mean=average",
        "sd=standard deviation=std=stdev=std dev=deviation",
        "confidence=confidence level",
        "lower-tail",
        "upper-tail",
        "lower-quantile",
        "upper-quantile",
        "sample=observation=measurement",
        "failures=number of failures=no of failures",
        "exposure=time in service=total time",
        "demands=number of demands=no of demands",
        "failure-time=failure times=time to failure=ttf",
        "suspension=suspensions=suspension time",
        "opinion",
        "weight",
        "relaxation",
        "agreement",
        "defuzzify");

    public static readonly Dictionary<string, string> Others = Table([
        .. Keys.Extras,
        "count=qty=number of units=no of units=no off=pcs=pieces",
        "distribution=dist",
        "quantity=parameter",
        "common-cause=β=beta=β factor=beta factor=βdu=beta du=ccf=ccf factor=ccf beta=common cause factor",
        "beta-detected=βd=beta d=βdd=beta dd=β detected",
        "status=state=failed=f/s=f or s=state f or s=failure=is failed=dead=observed=event observed=e",
        "status=event indicator=failure indicator=event status=result=outcome=category",
        "censored=censor=censoring=suspended=is censored=right censored=censor code=censoring code",
        "censored=censor indicator=censoring indicator=censor flag=censoring type=censor type=censoring status",
        "time=age=life=lifetime=duration=run time=running time=operating time=end time=state end time",
        "time=times=t=event time=time to event=survival time=futime=time to f or s=time failed=operating hours",
        "time=end=stop=tstop=stop time=exit=exit time=exit age=end age=to=right=time right=right time=interval end",
        "last-inspected=last inspection=last inspection time=last inspected time=interval start",
        "last-inspected=from=left=time left=left time",
        "entry=entry time=entry age=age at entry=enter=tstart=truncation=truncation time=left truncation",
        "start=start time=start age",
        "group=group size=number in state=frequency=freq=number=number in group=number of items=number of events",
        "failed-count=number failed=no failed=units failed=qty failed",
        "survived-count=number suspended=number of suspensions=number censored=number of right censored=survivors",
        "failure-mode=failure modes",
        "mode-share=mode ratio=failure mode ratio=mode fraction=failure mode distribution=mode distribution",
        "remark=remarks=note=notes=comment=comments=description=desc=source=expert",
        "stated-result=pfh=pfhd=pfdavg",
        "on-detection=on detected failure",

        // Failures with no effect count nowhere, and the fraction is worked out from the rates.
        $"unused=sff=safe failure fraction={Rate("ne", "no effect")}",
    ]);

    public static IReadOnlyCollection<string> Known { get; } =
    [
        "name",
        .. Quantities.Values.Distinct(),
        .. Pieces.Values.Distinct(),
        .. Others.Values.Except(["stated-result", "start", "unused"]),
    ];

    // A certificate's rate goes by its subscript, as λDU does, or by its words.
    private static string Rate(string subscript, string words) =>
        $"λ{subscript}=lambda {subscript}=l{subscript}={subscript} rate=rate {subscript}=λ {words}=lambda {words}"
        + $"={words}=fail {words}={words} rate={words} failures={words} failure rate=failure rate {words}";

    private static Dictionary<string, string> Table(params string[] entries) =>
        entries
            .Select(entry => entry.Split('='))
            .SelectMany(names => names.Select(name => (Spelling: Spelling.Fold(name), Meaning: names[0])))
            .DistinctBy(entry => entry.Spelling)
            .ToDictionary();
}
