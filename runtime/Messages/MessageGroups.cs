namespace TypedIpp.Messages;

/// <summary>A message's groups. A caller sees them as an <see cref="IList{T}"/>, which refuses null.</summary>
internal sealed class MessageGroups : List<IppGroup>, IList<IppGroup>
{
    IppGroup IList<IppGroup>.this[int index]
    {
        get => this[index];
        set => this[index] = Require.NotNull(value, nameof(value));
    }

    void ICollection<IppGroup>.Add(IppGroup item) => Add(Require.NotNull(item, nameof(item)));

    void IList<IppGroup>.Insert(int index, IppGroup item) => Insert(index, Require.NotNull(item, nameof(item)));
}
