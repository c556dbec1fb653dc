using System.IO.Compression;
using System.Text;
using IfrFunctional.Formats;
using static IfrFunctional.Tests.Input.Psa;

namespace IfrFunctional.Tests.Input;

/// <summary>Includes, gzip, encodings and dialects.</summary>
public class ForeignFileTests
{
    private static readonly string Values = Data(Event("a", "[0.1]"));

    [Theory]
    [InlineData("""<include file="parts/data.xml"/>""")]
    [InlineData("""<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="parts/data.xml" xpointer="xpointer(/opsa-mef/*)"/>""")]
    public void A_local_file_is_included_from_the_folder_of_its_includer(string include)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathOf("parts"));
        scratch.Write("parts/data.xml", Model("""<include href="values.xml"/>"""));
        var values = scratch.Write("parts/values.xml", Xml(Values));
        var path = scratch.Write("tree.xml", Model(Top("{a}"), include));

        Run.Ifr(["analyze", path, "--format", "json"]).Gives(("top", 0.1));
        Assert.Equal(0.1, ModelFile.Read(path).Tops[0].Block.Unreliability().Nominal());
        Assert.Equal(2, Run.Ifr(["analyze", path, "-o", values]).ExitCode);
        Assert.Contains("given as text", Assert.Throws<IfrException>(() => ModelFile.Parse(File.ReadAllText(path))).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""<include href="../inbox-old/values.xml"/>""")]
    [InlineData("""<include href="WHOLE"/>""")]
    [InlineData("""<include href="../inbox-old/values.xml"><fallback/></include>""")]
    public void An_include_stays_under_the_folder_of_the_model_unless_another_is_named(string include)
    {
        using var scratch = new Scratch();
        var values = Outside(scratch);
        StaysInside(scratch, include.Replace("WHOLE", values, StringComparison.Ordinal));
    }

    [SkippableTheory]
    [InlineData("file.xml")]
    [InlineData("folder/values.xml")]
    [InlineData("climb.xml")]
    public void A_link_does_not_lead_out_of_it(string path)
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        using var scratch = new Scratch();
        File.CreateSymbolicLink(scratch.PathOf("inbox/file.xml"), Outside(scratch));
        Directory.CreateSymbolicLink(scratch.PathOf("inbox/folder"), "../inbox-old");
        File.CreateSymbolicLink(scratch.PathOf("inbox/climb.xml"), "folder/../inbox-old/values.xml");
        StaysInside(scratch, $"""<include href="{path}"/>""");
    }

    [Fact]
    public void A_model_from_standard_input_has_no_folder() =>
        Analyze(Model("""<include href="examples/tank.xml"/>""")).IsRefused("--include-from");

    [Fact]
    public void A_fallback_stands_only_for_a_file_that_is_not_there()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("tree.xml", Model(Top("{a}"), $"""<include href="values.xml"><fallback>{Values}</fallback></include>"""));
        Run.Ifr(["analyze", path, "--format", "json"]).Gives(("top", 0.1));
        scratch.Write("values.xml", Packed(Encoding.UTF8.GetBytes(Xml(Values)))[..^20]);
        Run.Ifr(["analyze", path]).IsRefused("cannot be included");
    }

    [Fact]
    public void A_cycle_of_includes_is_refused()
    {
        using var scratch = new Scratch();
        scratch.Write("b.xml", Model("""<include href="./a.xml"/>"""));
        Run.Ifr(["analyze", scratch.Write("a.xml", Model("""<include href="b.xml"/>"""))]).IsRefused("includes itself");
    }

    // The reader of files is a stand-in that only keeps count, so nothing could be reached even if the check failed.
    [Theory]
    [InlineData("https://example.invalid/a.xml")]
    [InlineData("file://example.invalid/a.xml")]
    [InlineData("//example.invalid/share/a.xml")]
    [InlineData("%5C%5Cexample.invalid%5Ca.xml")]
    public void Nothing_remote_is_read(string address)
    {
        var asked = new List<string>();
        var options = new ModelOptions { Include = path => { asked.Add(path); return []; } };
        var content = Encoding.UTF8.GetBytes(Model($"""<include href="{address}"/>"""));
        var refusal = Assert.Throws<IfrException>(() => ModelFile.Parse([("a.xml", content)], null, null, options));
        Assert.Contains("nothing is fetched", refusal.Message, StringComparison.Ordinal);
        Assert.Empty(asked);
    }

    [Fact]
    public void Gzip_is_unpacked_whole_and_within_a_limit()
    {
        using var scratch = new Scratch();
        var packed = Packed(Encoding.UTF8.GetBytes(Model(Top("{a}"), Values)));
        Run.Ifr(["analyze", scratch.Write("a.xml.gz", packed), "--format", "json"]).Gives(("top", 0.1));
        Run.Ifr(["analyze", scratch.Write("b.xml.gz", packed[..^20])]).IsRefused("not one whole gzip file");
        Run.Ifr(["analyze", scratch.Write("c.xml.gz", Packed(new byte[Limits.FileBytes + 1]))]).ReachesLimit("unpacks to more");
    }

    [Theory]
    [InlineData("ISO-8859-15", "œ€")]
    [InlineData("Shift_JIS", "ポンプ")]
    [InlineData("UTF-16", "насос")]
    public void Any_encoding_is_read(string encoding, string name)
    {
        using var scratch = new Scratch();
        var text = $"""<?xml version="1.0" encoding="{encoding}"?>""" + Model(Top("{a}").Replace("top", name, StringComparison.Ordinal), Values);
        var bytes = (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.Unicode).GetBytes(text);
        Run.Ifr(["analyze", scratch.Write("a.xml", bytes), "--format", "json"]).Gives((name, 0.1));
    }

    [Fact]
    public void The_dialect_of_XFTA_is_read()
    {
        var model = Xml($"""<!DOCTYPE open-psa><open-psa><define-gate name="top">{"{a}"}</define-gate>{Event("a", "<exponential>[3e-5]<mission-time/></exponential>")}</open-psa>""");
        Analyze(model, "--time 1000 --measure unreliability").Gives(("top", 1 - Math.Exp(-0.03)));
    }

    [Fact]
    public void A_chain_of_iff_is_read_from_the_left() =>
        Analyze(Model(Top("<iff>{a}{b}{c}</iff>"), Data(Event("a", "[0.1]"), Event("b", "[0.2]"), Event("c", "[0.3]")))).Gives(("top", 0.404));

    private static string Outside(Scratch scratch)
    {
        Directory.CreateDirectory(scratch.PathOf("inbox"));
        Directory.CreateDirectory(scratch.PathOf("inbox-old"));
        return scratch.Write("inbox-old/values.xml", Xml(Values));
    }

    private static void StaysInside(Scratch scratch, string include)
    {
        var (path, folder) = (scratch.Write("inbox/tree.xml", Model(Top("{a}"), include)), scratch.PathOf("inbox-old"));
        Run.Ifr(["report", path, "-o", scratch.PathOf("page.html")]).IsRefused("outside the model's folder", "--include-from");
        Assert.Throws<IfrException>(() => ModelFile.Read(path));

        Run.Ifr(["analyze", path, "--include-from", folder, "--format", "json"]).Gives(("top", 0.1));
        Assert.Equal(0.1, ModelFile.Read([path], null, new() { IncludeFrom = [folder] }).Tops[0].Block.Unreliability().Nominal());
    }

    private static byte[] Packed(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
            packer.Write(content);
        return packed.ToArray();
    }
}
