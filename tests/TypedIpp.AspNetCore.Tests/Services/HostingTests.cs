using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace TypedIpp.AspNetCore.Tests.Services;

public class HostingTests
{
    [Fact]
    public async Task Each_request_has_its_own_service_which_is_disposed_of_after_its_reply()
    {
        var disposed = new List<Stream>();
        await using var host = await TestHost.StartAsync(
            app => app.MapIpp<LogService>("/ipp"),
            builder => builder.Services.AddSingleton(disposed)
        );
        using var client = new IppClient(host.UriOf("/ipp"));

        for (var i = 0; i < 2; i++)
        {
            var log = await client.AcmeGetLogAsync();
            Assert.Equal("log", await new StreamReader(log.Document).ReadToEndAsync());
        }

        await host.App.StopAsync();
        Assert.Equal([false, false], disposed.Distinct().Select(log => log.CanRead));
    }

    [Fact]
    public async Task A_registered_service_keeps_its_lifetime()
    {
        var inbox = new Inbox();
        var host = await TestHost.StartAsync(
            app => app.MapIpp<Inbox>("/ipp"),
            builder => builder.Services.AddSingleton(inbox)
        );
        await using var served = new Served(host);

        await served.AskAsync(Served.PrintJob.End("x"));

        Assert.Equal("x"u8.ToArray(), inbox.Received);
        Assert.Equal(0x0503, (await served.AskAsync([9, .. Served.PrintJob.End()[1..]])).Code);
    }

    [Fact]
    public async Task A_service_that_cannot_be_made_is_an_internal_error()
    {
        await using var served = new Served(await TestHost.StartAsync(app => app.MapIpp<LogService>("/ipp")));

        Assert.Equal(0x0500, (await served.AskAsync(Served.PrintJob.End("x"))).Code);
    }

    [Fact]
    public async Task The_hosts_authorization_guards_the_endpoint_and_names_the_user()
    {
        var names = new List<string>();
        var service = Inbox.Doing(
            (_, context) => names.AddRange([context.UserName, context.GetHttpContext().User.Identity.Name])
        );
        var host = await TestHost.StartAsync(
            app => app.MapIpp("/ipp", service).RequireAuthorization(),
            builder =>
            {
                builder.Services.AddAuthorization().AddWebEncoders().AddSingleton(TimeProvider.System);
                builder.Services.AddAuthenticationCore(options => options.AddScheme<TokenHandler>("Token", null));
                builder.Services.Configure<AuthenticationOptions>(options => options.DefaultScheme = "Token");
            }
        );
        await using var served = new Served(host);
        var body = Served.PrintJob.Add(0x42, "requesting-user-name", "claimed").End("x");

        using var anonymous = await served.PostAsync(body);
        var head = Served.Head(body.Length).Replace("Host:", "Authorization: Bearer good\r\nHost:");
        using var socket = await served.SendAsync(head, body);

        Assert.Equal(HttpStatusCode.Unauthorized, anonymous.StatusCode);
        Assert.Equal(200, (await Served.ReadResponseAsync(socket)).Status);
        Assert.Equal(["proven", "proven"], names);
    }

    [Fact]
    public async Task The_hosts_TLS_gives_ipps()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var signing = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        using var certificate = signing.CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        Uri seen = null;
        await using var host = await TestHost.StartAsync(
            app => app.MapIpp("/ipp", Inbox.Doing((_, context) => seen = context.PrinterUri)),
            builder =>
                builder
                    .WebHost.UseKestrelHttpsConfiguration()
                    .ConfigureKestrel(kestrel =>
                        kestrel.Listen(IPAddress.Loopback, 0, listener => listener.UseHttps(certificate))
                    )
        );
        var port = host.App.Urls.Select(url => new Uri(url)).Single(url => url.Scheme == "https").Port;
        var uri = new Uri($"ipps://127.0.0.1:{port}/ipp");
        var options = new IppClientOptions
        {
            TrustedFingerprint = certificate.GetCertHashString(HashAlgorithmName.SHA256),
        };
        using var client = new IppClient(uri, options);

        await client.PrintJobAsync(new() { Document = new MemoryStream([1]) });

        Assert.Equal(uri, seen);
    }

    [SkippableFact]
    public async Task A_service_passes_the_checks_on_requests_that_start_ipptools_first_suite()
    {
        var ipptool = Prerequisites.Program("ipptool", "cups-ipp-utils");
        var suite = Prerequisites.InstalledFile("/usr/share/cups/ipptool/ipp-1.1.test", "cups-ipp-utils");
        await using var served = await Served.StartAsync(new Describer());

        var outcome = await Processes.RunAsync(ipptool, ["-t", $"{served.Uri}", suite]);

        var results = Regex.Matches(outcome.Output, @"\[(PASS|FAIL|SKIP)\]").Select(result => result.Groups[1].Value);
        Assert.Equal(Enumerable.Repeat("PASS", 8), results.Take(8));
    }

    private sealed class Describer : IppService
    {
        public override Task<GetPrinterAttributesResponse> GetPrinterAttributesAsync(
            GetPrinterAttributesRequest request,
            IppCallContext context
        ) =>
            Task.FromResult(
                new GetPrinterAttributesResponse { Printer = { PrinterUriSupported = [context.PrinterUri] } }
            );
    }

    private sealed class LogService(List<Stream> disposed) : IppService, IDisposable
    {
        private readonly MemoryStream _log = new("log"u8.ToArray());

        public override Task<AcmeGetLogResponse> AcmeGetLogAsync(AcmeGetLogRequest request, IppCallContext context) =>
            Task.FromResult(new AcmeGetLogResponse { Document = _log });

        public void Dispose()
        {
            lock (disposed)
                disposed.Add(_log);
        }
    }

    private sealed class TokenHandler(
        IOptionsMonitor<AuthenticationSchemeOptions> options,
        ILoggerFactory logs,
        UrlEncoder encoder
    ) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
    {
        protected override Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            if (Request.Headers.Authorization != "Bearer good")
                return Task.FromResult(AuthenticateResult.NoResult());

            var user = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "proven")], Scheme.Name));
            return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(user, Scheme.Name)));
        }
    }
}
