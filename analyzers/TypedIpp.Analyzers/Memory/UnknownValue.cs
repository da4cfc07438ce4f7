using Microsoft.CodeAnalysis;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Memory;

/// <summary>
/// A value of which the analysis knows at most that it is not null, and which tracked objects it may be.
/// <c>flag ? first : second</c> gives one.
/// </summary>
internal sealed class UnknownValue(bool isNotNull, IOperation[] candidates) : Value
{
    public override bool IsNotNull => isNotNull;

    public override IOperation[] Objects => candidates;

    public static Value Of(bool isNotNull) => isNotNull ? UnknownNotNull : Unknown;

    /// <summary>Any value of a type. Only a plain struct is taken not to be null.</summary>
    public static Value OfType(ITypeSymbol? type) => Of(type.IsNeverNull());

    /// <summary>
    /// What a declaration alone promises: of a variable that this body has not assigned, or of a method's result.
    /// </summary>
    public static Value DeclaredBy(object symbol)
    {
        var isNeverNull = symbol switch
        {
            IParameterSymbol parameter => parameter.Type.IsNeverNull(parameter.NullableAnnotation),
            IFieldSymbol field => field.Type.IsNeverNull(field.NullableAnnotation),
            IPropertySymbol property => property.Type.IsNeverNull(property.NullableAnnotation),
            IMethodSymbol method => method.ReturnType.IsNeverNull(method.ReturnNullableAnnotation),
            ILocalSymbol local => local.Type.IsNeverNull(),
            _ => false,
        };
        return Of(isNeverNull);
    }
}
