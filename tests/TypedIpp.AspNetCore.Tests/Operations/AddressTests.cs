using System.Net;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using static TypedIpp.OperationsSupported;
using static TypedIpp.StatusCode;

namespace TypedIpp.AspNetCore.Tests.Operations;

/// <summary>Where the printer and its jobs are found.</summary>
public sealed class AddressTests : IDisposable
{
    private readonly Scratch _files = new();

    [Theory]
    [InlineData("", "/ipp/print", "/ipp/print", "/ipp/print/1")]
    [InlineData("", "/ipp/print", "/ipp/print/", "/ipp/print/1")]
    [InlineData("", "/ipp/print/", "/ipp/print/", "/ipp/print/1")]
    [InlineData("", "/ipp/print/", "/ipp/print", "/ipp/print/1")]
    [InlineData("", "/", "/", "/1")]
    [InlineData("/office", "/ipp/print", "/office/ipp/print", "/office/ipp/print/1")]
    [InlineData("/office", "/", "/office", "/office/1")]
    public async Task A_job_answers_at_its_own_uri_and_at_the_printers(
        string pathBase,
        string route,
        string path,
        string jobPath
    )
    {
        await using var host = await TestHost.StartAsync(app =>
        {
            app.UsePathBase(pathBase).UseRouting();
            Map(app, route);
        });
        var uri = host.UriOf(path);

        var jobUri = (await AskAsync(uri, CreateJob)).Get<JobAttributes>().JobUri;

        Assert.Equal(host.UriOf(jobPath), jobUri);
        foreach (var target in new[] { jobUri, uri })
        {
            var job = (await AskAsync(target, GetJobAttributes, new() { JobUri = jobUri })).Get<JobAttributes>();
            Assert.Equal(jobUri, job.JobUri);
            Assert.Equal(SuccessfulOk, (await AskAsync(job.JobPrinterUri, GetJobs)).Status());
        }

        var described = (await AskAsync(uri, GetPrinterAttributes)).Get<PrinterAttributes>();
        Assert.Equal([uri], described.PrinterUriSupported);
        using var browser = new HttpClient();
        foreach (var page in described.PrinterIcons.Append(described.PrinterMoreInfo))
            Assert.NotEmpty(await browser.GetByteArrayAsync(page));
    }

    [Theory]
    [InlineData("/ipp/print/2")]
    [InlineData("/ipp/other/1")]
    [InlineData("/ipp/print/one")]
    [InlineData("/ipp/print/+1")]
    public async Task Another_uri_names_no_job(string path)
    {
        await using var printer = await TestPrinter.StartAsync();
        await printer.AskAsync(CreateJob);

        var reply = await printer.AskAsync(CancelJob, new() { JobUri = printer.Host.UriOf(path) });

        Assert.Equal(ClientErrorNotFound, reply.Status());
    }

    [Fact]
    public async Task Required_authorization_covers_the_printer_its_jobs_and_its_pages()
    {
        await using var host = await TestHost.StartAsync(
            app => Map(app, "/print").RequireAuthorization(),
            builder =>
            {
                builder.Services.AddAuthorization();
                builder.Services.AddAuthenticationCore(options =>
                {
                    options.AddScheme<AnyPassword>("Basic", displayName: null);
                    options.DefaultScheme = "Basic";
                });
            }
        );
        using var member = new IppClient(
            host.UriOf("/print"),
            new IppClientOptions { Credentials = new("member", "word") }
        );
        using var stranger = new HttpClient();

        var job = await member.PrintAsync(TestPrinter.Text());

        Assert.Equal("member", (await job.WaitAsync()).JobOriginatingUserName);
        foreach (var path in new[] { "/print", "/print/1" })
        {
            var refusal = await Assert.ThrowsAsync<HttpRequestException>(() => AskAsync(host.UriOf(path), GetJobs));
            Assert.Equal(HttpStatusCode.Unauthorized, refusal.StatusCode);
        }

        using var page = await stranger.GetAsync(host.UriOf("/print", "http"));
        Assert.Equal(HttpStatusCode.Unauthorized, page.StatusCode);
    }

    public void Dispose() => _files.Dispose();

    private static Task<IppMessage> AskAsync(Uri uri, OperationsSupported code, OperationAttributes operation = null) =>
        Asking.PostAsync(uri, Asking.RequestTo(uri, code, operation, "owner"));

    private IEndpointConventionBuilder Map(WebApplication app, string route) =>
        app.MapIppPrinter(route, IppModel.Schema, new() { SpoolFolder = _files.Root }, (_, _) => Task.CompletedTask);

    private sealed class AnyPassword : IAuthenticationHandler
    {
        private HttpContext _http;

        public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
        {
            _http = context;
            return Task.CompletedTask;
        }

        public Task<AuthenticateResult> AuthenticateAsync()
        {
            if (_http.Request.Headers.Authorization.Count == 0)
                return Task.FromResult(AuthenticateResult.NoResult());

            var user = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "member")], "Basic"));
            return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(user, "Basic")));
        }

        public Task ChallengeAsync(AuthenticationProperties properties)
        {
            _http.Response.StatusCode = StatusCodes.Status401Unauthorized;
            _http.Response.Headers.WWWAuthenticate = "Basic realm=\"printer\"";
            return Task.CompletedTask;
        }

        public Task ForbidAsync(AuthenticationProperties properties) => ChallengeAsync(properties);
    }
}
