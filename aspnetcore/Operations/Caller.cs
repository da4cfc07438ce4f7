using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using TypedIpp.AspNetCore.Protocol;
using TypedIpp.Core.Protocol;

namespace TypedIpp.AspNetCore.Operations;

/// <summary>Who sends a request, and what they may do.</summary>
internal sealed record Caller(User User, bool IsOperator)
{
    private const string Anonymous = "anonymous";

    public static async Task<Caller> OfAsync(HttpContext http, IppMessage request, string? operatorPolicy)
    {
        var user = UserOf(http.User, request);
        if (operatorPolicy is null)
            return new Caller(user, IsOperator: false);

        var authorization = http.RequestServices.GetRequiredService<IAuthorizationService>();
        var result = await authorization.AuthorizeAsync(http.User, http, operatorPolicy);
        return new Caller(user, result.Succeeded);
    }

    public bool MayManage(User owner) => IsOperator || User.Is(owner);

    /// <param name="owner">The owner of a job or a subscription.</param>
    /// <param name="subject">What they own, such as "Job 7".</param>
    public void CheckMayManage(User owner, string subject)
    {
        if (!MayManage(owner))
            throw Refusal.Of(Statuses.NotAuthorized, $"{subject} belongs to another user.");
    }

    /// <summary>An authenticated client without a name is anonymous, whatever it claims.</summary>
    private static User UserOf(ClaimsPrincipal principal, IppMessage request)
    {
        if (new IppCallContext(request) { User = principal }.UserName is not { } name)
            return new User(Anonymous, IsAuthenticated: false);

        return new User(name, principal.Identities.Any(identity => identity.IsAuthenticated));
    }
}
