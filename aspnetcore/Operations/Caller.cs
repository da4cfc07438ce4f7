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

    public static async Task<Caller> OfAsync(HttpContext http, IppAttributeCollection operation, string? operatorPolicy)
    {
        var user = UserOf(http.User, operation);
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

    private static User UserOf(ClaimsPrincipal principal, IppAttributeCollection operation)
    {
        if (AuthenticatedNameOf(principal) is { } name)
            return new User(name, IsAuthenticated: true);

        return new User(operation.Text(AttributeNames.RequestingUserName) ?? Anonymous, IsAuthenticated: false);
    }

    private static string? AuthenticatedNameOf(ClaimsPrincipal principal)
    {
        var identity = principal.Identities.FirstOrDefault(candidate => candidate.IsAuthenticated);
        return identity?.Name ?? identity?.FindFirst(ClaimTypes.NameIdentifier)?.Value;
    }
}
