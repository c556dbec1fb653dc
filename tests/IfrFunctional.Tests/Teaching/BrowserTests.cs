using PuppeteerSharp;

namespace IfrFunctional.Tests.Teaching;

/// <summary>Reports in headless Chromium, opened as files.</summary>
public sealed class BrowserTests : IAsyncLifetime, IDisposable
{
    // Paper is A4 within its margins, in pixels.
    private const int Phone = 375, Desktop = 1280, Paper = 718;

    private const string AllBound = "!document.scripts.length || bindings.every(binding => document.querySelector(binding.selector))";

    private const string Status = "document.querySelector('[role=status]').innerText.trim()";

    private readonly Scratch scratch = new();
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> complaints = [];
    private IBrowser? browser;
    private IPage? tab;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public async Task Every_example_is_small_offline_quiet_and_legible_on_a_phone_and_a_desktop()
    {
        foreach (var example in ReportTests.Examples.Append("examples/course/buying.yaml"))
        {
            var page = await Open(example);
            await page.EvaluateExpressionAsync("if (document.scripts.length) { alpha.value = alpha.max; alpha.dispatchEvent(new Event('input')); }");
            Assert.True(await page.EvaluateExpressionAsync<bool>(AllBound), example);
            await Inspect(page, example, Phone, Desktop);
        }

        Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
    }

    [SkippableTheory]
    [InlineData("fault-tree", "or", "and")]
    [InlineData("system", "series", "parallel")]
    public async Task A_wide_structure_keeps_its_names_whole_and_legible_on_screen_and_on_paper(string kind, string outer, string inner)
    {
        string[] names = [.. Enumerable.Range(10, 14).Select(i => $"the emergency diesel generator of the train {i}")];
        var components = names.Select(name => $"{name}: {{unreliability: [1e-7, 2e-7]}}");
        var pairs = names.Chunk(2).Select(pair => $"{{{inner}: [{pair[0]}, {pair[1]}]}}");
        var page = await Open("-", $"{{components: {{{string.Join(", ", components)}}}, {kind}: {{{outer}: [{string.Join(", ", pairs)}]}}}}");

        var drawn = await page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('.narrow text')].map(text => text.textContent)");
        Assert.Empty(names.Except(drawn));
        Assert.Equal(3, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('.key li').length"));
        await Inspect(page, kind, Phone, Desktop);
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        await Inspect(page, $"{kind} on paper", Paper);
        Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
    }

    [SkippableFact]
    public async Task The_page_follows_a_dark_theme_and_says_why_a_cut_is_empty()
    {
        var page = await Open("examples/two-of-three.yaml");
        const string Look = "getComputedStyle(document.body).backgroundColor + getComputedStyle(document.querySelector('svg')).filter";
        Assert.Equal("rgb(255, 255, 255)none", await page.EvaluateExpressionAsync<string>(Look));
        await page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        Assert.StartsWith("rgb(20, 20, 20)invert", await page.EvaluateExpressionAsync<string>(Look), StringComparison.Ordinal);

        Assert.Equal("", await page.EvaluateExpressionAsync<string>(Status));
        await page.FocusAsync("#alpha");
        await page.Keyboard.PressAsync("End");
        Assert.Matches("^β moved down because α . β may not exceed 1.* empty .* μ reaches only 0.4", await page.EvaluateExpressionAsync<string>(Status));
        Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
    }

    [SkippableFact]
    public async Task The_keyboard_moves_the_cut_within_the_levels_that_delta_allows()
    {
        var page = await Open("examples/electronic-component.yaml");
        Task<string> Text() => page.EvaluateExpressionAsync<string>("document.body.innerText");
        Task<string[]> Marks() => page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.cut')].filter(mark => mark.checkVisibility()).map(mark => mark.getAttribute('d'))");
        async Task Press(string slider, string key, int times)
        {
            await page.FocusAsync(slider);
            for (var i = 0; i < times; i++)
                await page.Keyboard.PressAsync(key);
        }

        var before = await Marks();
        Assert.Matches(@"rate\. The cut is \[0\.375, 0\.475\]\.\s+η = 0\.3333333\. η < k₁ = 0\.5", await Text());

        // β = 0.8 leaves room for α = 0.6, and α = 0.8 then pushes β back to 0.6.
        await Press("#beta", "ArrowRight", 6);
        await Press("#alpha", "ArrowRight", 6);
        Assert.Equal("0.6", await page.EvaluateExpressionAsync<string>("document.querySelector('output[for=beta]').textContent"));
        Assert.Matches(@"rate\. The cut is \[0\.382, 0\.468\]\.\s+η = 1\. η ≥ k₁", await Text());
        Assert.StartsWith("β moved down because α^δ + β^δ, with δ = 2,", await page.EvaluateExpressionAsync<string>(Status), StringComparison.Ordinal);
        Assert.Empty(before.Intersect(await Marks()));

        // exp(−0.468 × 8) and exp(−0.382 × 8).
        await Press("#time", "End", 1);
        Assert.Contains("Reliability at t = 8. The cut is [0.023659, 0.047076]", await Text(), StringComparison.Ordinal);
        Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
    }

    [SkippableFact]
    public async Task A_name_stays_text()
    {
        var page = await Open("-", Awkward.Model);
        Assert.Equal(Awkward.Name, await page.GetTitleAsync());
        Assert.Contains($"{Awkward.Name}: rate", await page.EvaluateExpressionAsync<string>("document.body.innerText"), StringComparison.Ordinal);
        Assert.Equal(2, await page.EvaluateExpressionAsync<int>("document.scripts.length"));
        Assert.True(complaints.IsEmpty, string.Join('\n', complaints));
    }

    private async Task Inspect(IPage page, string name, params int[] widths)
    {
        var inspection = await File.ReadAllTextAsync(Repository.PathOf("tests/IfrFunctional.Tests/Teaching/inspection.js"));
        foreach (var width in widths)
        {
            await page.SetViewportAsync(new() { Width = width, Height = 700 });
            foreach (var fault in await page.EvaluateExpressionAsync<string[]>(inspection))
                complaints.Enqueue($"{name} at {width} px: {fault}");
        }
    }

    private async Task<IPage> Open(string model, string input = "")
    {
        string[] quiet =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
        ];
        browser ??= await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Tools.Find("chromium", "chromium-browser", "google-chrome"),
            Args = Environment.IsPrivilegedProcess ? [.. quiet, "--no-sandbox"] : quiet,
            DefaultViewport = new() { Width = Phone, Height = 700 },
        });

        var file = new Uri(scratch.Write("report.html", Run.Ifr($"report {model}", input).Success));
        Assert.InRange(new FileInfo(file.LocalPath).Length, 1, 2_000_000);
        if (tab is null)
        {
            tab = await browser.NewPageAsync();
            tab.Console += (_, said) => complaints.Enqueue(said.Message.Text);
            tab.PageError += (_, error) => complaints.Enqueue(error.Message);
            tab.Request += (_, sent) =>
            {
                if (sent.Request.Url != file.AbsoluteUri && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                    complaints.Enqueue($"the page asks for {sent.Request.Url}");
            };
        }

        await tab.GoToAsync(file.AbsoluteUri);
        return tab;
    }
}
