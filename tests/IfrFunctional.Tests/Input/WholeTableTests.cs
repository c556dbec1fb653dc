using IfrFunctional.Formats;

namespace IfrFunctional.Tests.Input;

/// <summary>
/// A table is used whole or refused. The expected values come from matrix exponentials and likelihoods worked out in Python.
/// </summary>
public sealed class WholeTableTests : IDisposable
{
    private const string Single = "{time-unit: h, components: [switch], system: switch}";
    private const string Pair = "{components: {valve: {count: 2}}, system: {parallel: [valve]}}";
    private const string Seal = "{components: {seal: {weibull: {confidence: 0.9}}}, system: seal}";
    private const string Chip = "{components: [adc, clock], system: {series: [adc, clock]}}";
    private const string Line =
        "{time-unit: h, components: {pump: {exponential: {rate: 1e-6}}, valve: {exponential: {rate: 1e-6}}}, system: {series: [pump, valve]}}";
    private const string Pfd = "--measure pfd --time 8760";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Tag,λSD (FIT),λSU (FIT),λDD (FIT),λDU (FIT),Test interval (h),MTTR (h)\nswitch,0,120,400,50,8760,8")]
    [InlineData("Tag;Lambda DU [1/h];Lambda DD [1/h];TI (yr);MTTR (h);SFF\nswitch;5,0E-08;4,0E-07;1;8;91%")]
    [InlineData("Device,Dangerous undetected (FIT),Dangerous detected (FIT),PTI (months),MRT (h)\nswitch,50,400,12,8")]
    [InlineData("Tag,λD (FIT),λ_DU (FIT),Proof test interval (T1) [h],MTTR (h)\nswitch,450,50,8760,8")]
    [InlineData("Tag,λD (FIT),λDU (FIT),λDD (FIT),DC,T1 (h),MTTR (h),PFDavg,HFT\nswitch,450,50,400,88%,8760,8,2.2e-4,0")]
    [InlineData("All rates in FIT\nTag,λDU,λDD,T1 (h),MTTR (h)\nswitch,50,400,8760,8")]
    [InlineData("name,quantity,value\nswitch,λDU,50 FIT\nswitch,λDD,400 FIT\nswitch,T1,1 yr\nswitch,MTTR,8 h")]
    public void A_certificate_gives_its_PFD(string table) => Gives(2.22164e-4, Analyze(Single, table, Pfd));

    [Theory]
    [InlineData(Single, "Tag,rate,T1 (h),MTTR (h)\nswitch,1.2e-06,8760,8", Pfd, 5.23763e-3)]
    [InlineData(Pair, "Tag,rate,Test interval (h),β\nvalve,1.2e-06,8760,10%", Pfd, 5.55017e-4)]
    [InlineData(Pair, "Tag,λDU,TI (h),Beta factor (%)\nvalve,1.2e-06,8760,10", Pfd, 5.55017e-4)]
    [InlineData(Single, "name,β,η\nswitch,2,1000", "--time 500", 0.778801)]
    public void The_columns_of_a_calculator_count(string model, string table, string options, double expected) =>
        Gives(expected, Analyze(model, table, options));

    [Fact]
    public void A_row_adds_its_test_coverage_to_the_model()
    {
        const string Model = "{components: {valve: {count: 2, tested: {rate: 2e-6, interval: 8760}}}, system: {parallel: [valve]}}";
        Gives(1.924997e-3, Analyze(Model, "name,rate,Cpt\nvalve,2e-6,60%", "--time 87600"));
    }

    // With no detected failures and no repair time, the mean is 1 − (1 − e^−λT)/λT.
    [Fact]
    public void A_model_file_takes_the_two_rates_and_writes_them_back()
    {
        static double Mean(double exposure) => 1 - ((1 - Math.Exp(-exposure)) / exposure);
        var (lower, upper) = Run.Ifr(
            "analyze - --measure pfd --time 1000 --format json",
            "{components: {a: {tested: {undetected-rate: [1e-5, 4e-5], interval: 1000}}}, system: a}").Support();
        Assert.Equal(Mean(0.01), lower, 1e-10);
        Assert.Equal(Mean(0.04), upper, 1e-10);

        var unit = Block.Component("a", Failure.TestedFromRates(5e-8, 4e-7, 8760, repairTime: 8));
        var model = ModelFile.Parse(
            "{components: {a: {tested: {undetected-rate: 5e-8, detected-rate: 4e-7, interval: 8760, repair-time: 8}}}, system: a}");
        Assert.Equal(unit, ModelFile.Parse(model.ToYaml()).Tops[0].Block);
    }

    [Theory]
    [InlineData("name,time,status,number\nseal,200,F,1\nseal,450,F,2\nseal,700,F,1\nseal,800,S,60", 800, 0.937293)]
    [InlineData(
        "name,failure time,Censoring Indicator,Count\nseal,150,Censored,40\nseal,260,Failed,1\nseal,400,Censored,55\n"
            + "seal,610,Failed,1\nseal,880,Failed,1\nseal,900,Censored,30",
        800,
        0.944133)]
    [InlineData(
        "name,Last Inspected,State F or S,State End Time,Number in State\nseal,0,F,500,4\nseal,500,F,1000,7\nseal,1000,F,2000,9\nseal,2000,S,2000,30",
        500,
        0.908663)]
    [InlineData("name,Start,End,Frequency\nseal,*,500,4\nseal,500,1000,7\nseal,1000,2000,9\nseal,2000,*,30", 500, 0.908663)]
    [InlineData(
        "name,entry,time,event\nseal,0,14,1\nseal,0,22,1\nseal,0,31,1\nseal,25,41,1\nseal,30,38,1\nseal,35,50,0\nseal,28,45,0\nseal,40,47,1\nseal,42,55,1",
        25,
        0.561003)]
    [InlineData(
        "name,start,stop,event\nseal,0,14,1\nseal,0,22,1\nseal,0,31,1\nseal,25,41,1\nseal,30,38,1\nseal,35,50,0\nseal,28,45,0\nseal,40,47,1\nseal,42,55,1",
        25,
        0.561003)]
    [InlineData("name,time,censored\nseal,300,-1\nseal,300,-1\nseal,520,0\nseal,760,0\nseal,900,0\nseal,1200,1", 500, 0.536316)]
    public void Lives_are_fitted_as_their_program_meant_them(string table, int time, double expected) =>
        Gives(expected, Analyze(Seal, table, $"--time {time}"));

    [Fact]
    public void A_fit_shows_which_code_it_took_for_a_failure() =>
        Assert.Contains(
            "takes 2 as failed and 3 as still working",
            Analyze(Seal, "name,time,status\nseal,410,0\nseal,620,0\nseal,790,0\nseal,1400,1\nseal,1500,1", "--time 1000").Success,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("Failure rates per year\nname,failure rate\nswitch,0.002")]
    [InlineData("name,failure rate\nswitch,0.002\n\n# rates are per year")]
    [InlineData("MTBF in years\nname,MTBF\nswitch,500")]
    public void A_title_gives_bare_numbers_their_unit(string table) =>
        Gives(Math.Exp(-0.002), Analyze(Single, table, "--time 8760"));

    [Fact]
    public void Descriptive_columns_pass_in_silence()
    {
        var run = Analyze(
            Single,
            "No.,Designator,Value,Footprint,Manufacturer,Mfr Part Number,Unit price (EUR),Why chosen,FIT\n"
                + "1,switch,10k,0603,Acme,RC0603-10K,0.02,it was in stock at the time,500",
            "--time 1000");
        Gives(Math.Exp(-5e-4), run);
        Assert.Empty(run.Error);
    }

    [Fact]
    public void One_message_names_all_unknown_columns_and_its_option_works()
    {
        const string Table = "name,FIT,Zone,Duty cycle\nswitch,500,3,0.5";
        const string Advice = "--ignore-columns \"Zone,Duty cycle\"";
        Analyze(Single, Table, "--time 1000").IsRefused("data.csv:1", "'Zone', 'Duty cycle'", Advice);
        Gives(Math.Exp(-5e-4), Analyze(Single, Table, $"--time 1000 {Advice}"));
    }

    [Fact]
    public void A_row_with_only_a_name_lets_a_longer_list_pass()
    {
        Analyze(Line, "name,rate\nmotor,1e-4\nvalve,2e-6", "--time 1000").IsRefused("data.csv:2", "no row for 'pump'");
        Gives(Math.Exp(-3e-3), Analyze(Line, "name,rate\nmotor,1e-4\nvalve,2e-6\npump,", "--time 1000"));
    }

    [Theory]
    [InlineData(Line, "name,rate\npmup,1e-4\nvalve,1e-6", "did you mean 'pump'")]
    [InlineData(Line, "name,count,Ausfallrate\npump,1,1e-4\nvalve,1,1e-6", "'Ausfallrate'")]
    [InlineData(Line, "name,,rate\npump,3,1e-4\nvalve,7,1e-6", "no header")]
    [InlineData(Single, "Test interval: 1 yr\nname,rate\nswitch,1e-6", "outside the table")]
    [InlineData(Single, "name,λDU (FIT)\nswitch,50", "interval")]
    [InlineData(Single, "name,λD (FIT),λDU (FIT),λDD (FIT),T1,MTTR\nswitch,900,50,400,8760,8", "its other rates give")]
    [InlineData(Single, "name,λDU (FIT),T1,Architecture\nswitch,50,8760,2oo2", "'Architecture'")]
    [InlineData("{components: [a, b], system: {parallel: [a, b]}}", "name,λDU,T1,β\na,1e-6,8760,10%\nb,1e-6,8760,10%", "back each other up")]
    [InlineData("{components: [a, b], system: {parallel: [a, b]}}", "name,rate,β\na,1e-6,10%\nb,1e-6,10%", "back each other up")]
    [InlineData(Seal, "name,time,status\nseal,100,2\nseal,200,1\nseal,300,1", "differs between programs")]
    [InlineData(Seal, "name,time,status\n<b>seal</b> (old),100,F\nseal,200,F\nseal,300,F", "one of those of 'seal'")]
    [InlineData(Seal, "name,failure time,count\nseal,100,3\nseal,200,3", "call the column 'group'")]
    public void What_may_change_the_answer_is_refused(string model, string table, string cause) =>
        Analyze(model, table, "--time 8760").IsRefused("data.csv:", cause);

    [Fact]
    public void The_sheet_that_a_refusal_suggests_is_read()
    {
        const string Book = "tests/IfrFunctional.Tests/Input/Files/sheets.xlsx";
        const string Command = $"analyze - --data {Book} --measure unreliability --time 100000 --format json";
        Run.Ifr(Command, Chip).IsRefused("--sheet Rates");
        Run.Ifr($"{Command} --sheet Rats", Chip).IsRefused("no workbook has a sheet 'Rats'", "'Rates'");
        Gives(4.19119e-3, Run.Ifr($"{Command} --sheet Rates", Chip));

        var table = ComponentTable.Read([Repository.PathOf(Book)], new ComponentTableOptions { Sheets = ["Rates"] });
        Assert.Equal(4.19119e-3, ModelFile.Parse(Chip, table).Tops[0].Block.Unreliability(100000).Nominal(), 1e-8);
    }

    [Fact]
    public void One_row_past_the_limit_is_refused() =>
        Analyze(Single, "name,rate\n" + string.Concat(Enumerable.Repeat("a,1\n", 200_001)), "--time 1").ReachesLimit("200,000 rows");

    private static double Nominal(Run run) => run.Result().GetProperty("nominal").GetDouble();

    private static void Gives(double expected, Run run) => Assert.Equal(expected, Nominal(run), 5e-6 * expected);

    private Run Analyze(string model, string table, string options) =>
        Run.Ifr($"analyze - --data \"{scratch.Write("data.csv", table)}\" --levels 2 --format json {options}", model);
}
