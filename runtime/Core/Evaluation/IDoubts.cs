using TypedIpp.Core.Rules;

namespace TypedIpp.Core.Evaluation;

/// <summary>What a caller has not been able to clear by itself. The evaluator passes over all else.</summary>
internal interface IDoubts
{
    /// <summary>Whether anything in a container is in doubt, however deep. If not, no more is asked.</summary>
    bool AreWithin(Container container);

    bool AreAbout(Container container, Rule rule);

    /// <summary>Whether an attribute, or anything within it, is in doubt.</summary>
    bool AreAbout(Container container, string name);
}
