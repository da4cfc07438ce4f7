using TypedIpp.Core.Protocol;
using TypedIpp.Core.Schema;

namespace TypedIpp.Validation.Screening;

/// <summary>Shows messages to the screen.</summary>
internal static class MessageScreen
{
    /// <summary>Returns false if <see cref="MessageChecks"/> may find something, or the screen cannot cope.</summary>
    public static bool TryLoad(this Outline outline, IppMessage message, Shape shape)
    {
        if (message.Repairs.Count > 0 || (shape.Side == Side.Request && message.RequestId < 1))
            return false;

        outline.StartMessage(shape);
        foreach (var group in message.GroupList)
        {
            if (!outline.TryAddGroup(group.Tag, group.Attributes))
                return false;
        }

        var hasData = !message.Data.IsEmpty || message.Document is not null;
        return !hasData || outline.TryAddData();
    }
}
