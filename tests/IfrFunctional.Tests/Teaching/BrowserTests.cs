using PuppeteerSharp;

namespace IfrFunctional.Tests.Teaching;

/// <summary>Reports in headless Chromium, at the width of a phone.</summary>
public sealed class BrowserTests : IAsyncLifetime, IDisposable
{
    private readonly Scratch scratch = new();
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> complaints = [];
    private IBrowser? browser;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public async Task Every_example_is_small_offline_quiet_and_fits_a_phone()
    {
        foreach (var example in ReportTests.Examples)
        {
            var page = await Open(example);
            await page.FocusAsync("#alpha");
            await page.Keyboard.PressAsync("End");
            Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), example);
            Assert.True(await page.EvaluateExpressionAsync<bool>("bindings.every(binding => document.querySelector(binding.selector))"), example);
            await page.CloseAsync();
        }

        Assert.Empty(complaints);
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
        Assert.Empty(before.Intersect(await Marks()));

        // exp(−0.468 × 8) and exp(−0.382 × 8).
        await Press("#time", "End", 1);
        Assert.Contains("Reliability at t = 8. The cut is [0.023659, 0.047076]", await Text(), StringComparison.Ordinal);
        Assert.Empty(complaints);
    }

    [SkippableFact]
    public async Task A_name_stays_text()
    {
        var page = await Open("-", Awkward.Model);
        Assert.Equal(Awkward.Name, await page.GetTitleAsync());
        Assert.Contains($"{Awkward.Name}: rate", await page.EvaluateExpressionAsync<string>("document.body.innerText"), StringComparison.Ordinal);
        Assert.Equal(2, await page.EvaluateExpressionAsync<int>("document.scripts.length"));
        Assert.Empty(complaints);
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
            DefaultViewport = new() { Width = 375, Height = 700 },
        });

        var file = new Uri(scratch.Write("report.html", Run.Ifr($"report {model}", input).Success));
        Assert.InRange(new FileInfo(file.LocalPath).Length, 1, 2_000_000);
        var page = await browser.NewPageAsync();
        page.Console += (_, said) => complaints.Enqueue($"{model}: {said.Message.Text}");
        page.PageError += (_, error) => complaints.Enqueue($"{model}: {error.Message}");
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != file.AbsoluteUri && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
                complaints.Enqueue($"{model} asks for {sent.Request.Url}");
        };
        await page.GoToAsync(file.AbsoluteUri);
        return page;
    }
}
