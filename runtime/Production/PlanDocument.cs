using TypedIpp.Core.Text;
using TypedIpp.Validation;

namespace TypedIpp;

/// <summary>One document of a job that is to be planned.</summary>
public sealed class PlanDocument
{
    /// <summary>Describes a document that has its job's settings.</summary>
    /// <param name="pageCount">The number of its pages.</param>
    public PlanDocument(int pageCount)
        : this(pageCount, template: null) { }

    /// <summary>Describes a document.</summary>
    /// <param name="pageCount">The number of its pages.</param>
    /// <param name="template">Its own settings: a <c>DocumentTemplate</c>, a <c>JobTemplate</c>, or null.</param>
    public PlanDocument(int pageCount, IppView? template)
    {
        if (pageCount < 0)
            throw new ArgumentOutOfRangeException(nameof(pageCount), "A page count cannot be negative.");

        if (template is not null && !IsTemplate(template))
        {
            var problem = $"A document's settings are a DocumentTemplate, not a {template.Shape.TypeName}.";
            throw new ArgumentException(problem, nameof(template));
        }

        PageCount = pageCount;
        Template = template;
    }

    /// <summary>The number of its pages.</summary>
    public int PageCount { get; }

    /// <summary>The settings that take the place of the job's for this document, or null.</summary>
    public IppView? Template { get; }

    /// <summary>Its page count and its settings, such as <c>pages: 8 number-up=2</c>.</summary>
    public override string ToString() => $"pages: {Wording.Number(PageCount)} {Template}".TrimEnd();

    private static bool IsTemplate(IppView view) =>
        view.Shape.IsGroupWithTag(IppGroupTag.Document) || view.Shape.IsGroupWithTag(IppGroupTag.Job);
}
