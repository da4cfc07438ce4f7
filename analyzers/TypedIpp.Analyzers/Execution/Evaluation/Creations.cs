using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using TypedIpp.Analyzers.Logic;
using TypedIpp.Analyzers.Memory;
using TypedIpp.Analyzers.Source;
using TypedIpp.Analyzers.Symbols;

namespace TypedIpp.Analyzers.Execution;

/// <summary>Makes objects, and runs their constructors and initializers.</summary>
internal sealed class Creations(Interpreter run)
{
    public Value Create(IObjectCreationOperation creation) => Initialize(Construct(creation), creation.Initializer);

    /// <summary>Evaluates <c>new T()</c>.</summary>
    public Value Create(ITypeParameterObjectCreationOperation creation)
    {
        var type = creation.Type;
        if (type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } parameter)
            type = run.Frame.CalledAs?.TypeArguments.ElementAtOrDefault(parameter.Ordinal);

        if (run.Index.ShapeOf(type) is { } shape)
            return Initialize(run.Tickets.Create(type, shape, creation.Syntax), creation.Initializer);

        var constructor = ParameterlessConstructorOf(type as INamedTypeSymbol);
        if (constructor is null || !run.Index.IsInSource(constructor) || run.Code.Bodies.Of(constructor) is not null)
            return Initialize(run.Unknowns.NotNull(creation.Type), creation.Initializer);

        var made = new UserObject(type);
        RunDeclaredConstructor(made, constructor, [], creation.Syntax);
        return Initialize(made, creation.Initializer);
    }

    public Value Create(ITupleOperation tuple)
    {
        var made = new UserObject(tuple.Type);
        for (var i = 0; i < tuple.Elements.Length; i++)
            made.Members[Members.KeyOfTupleItem(i)] = run.Evaluate(tuple.Elements[i]);
        return made;
    }

    public Value Create(IAnonymousObjectCreationOperation creation) =>
        RunInitializers(new UserObject(creation.Type), creation.Initializers);

    /// <summary>Evaluates <c>with</c>.</summary>
    public Value Copy(IWithOperation with) => Initialize(Clone(run.Evaluate(with.Operand)), with.Initializer);

    public Value Initialize(Value target, IObjectOrCollectionInitializerOperation? initializer) =>
        initializer is null ? target : RunInitializers(target, initializer.Initializers);

    /// <summary>A shallow copy of a record or struct.</summary>
    public Value Clone(Value original) => Choice.Map(original, CloneOne);

    /// <summary>Runs what a constructor does, in the frame that has its parameters.</summary>
    public void RunConstructor(IMethodSymbol constructor, IConstructorBodyOperation? code)
    {
        var callsSibling = code?.Initializer?.Syntax.IsKind(SyntaxKind.ThisConstructorInitializer) == true;
        if (!callsSibling && run.Frame.This is UserObject self)
            InitializeMembers(self, constructor);

        if (code?.Initializer is { } initializer)
            run.Statements.Execute(initializer);
        else
            RunImplicitBaseConstructor(constructor);
        run.Statements.Execute(code?.BlockBody ?? code?.ExpressionBody);
    }

    /// <summary>Runs <c>base(...)</c> or <c>this(...)</c>.</summary>
    public Value RunBaseConstructor(UserObject self, IMethodSymbol constructor, Value[] arguments)
    {
        var place = run.Frame.StandsFor ?? run.Frame.Body.Root.Syntax;
        var body = run.Code.Bodies.Of(constructor);
        if (!run.Index.IsInSource(constructor))
            run.UnseenCode.Share(arguments);
        else if (body is null)
            RunDeclaredConstructor(self, constructor, arguments, place);
        else if (run.Helpers.MayEnter(body.Root))
            RunBaseConstructorBody(self, constructor, body, arguments, place);
        else
            run.UnseenCode.Receive([self, .. arguments]);
        return Value.None;
    }

    private static IMethodSymbol? ParameterlessConstructorOf(INamedTypeSymbol? type) =>
        type?.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.IsEmpty);

    private static bool IsDeclaredInstanceData(ISymbol member)
    {
        var holdsData = member is IFieldSymbol or IPropertySymbol;
        return holdsData && !member.IsStatic && !member.IsImplicitlyDeclared;
    }

    private void RunBaseConstructorBody(
        UserObject self,
        IMethodSymbol constructor,
        Body body,
        Value[] arguments,
        SyntaxNode place
    )
    {
        var frame = new Frame(body, run.Reach(place)) { This = self };
        run.Helpers.Run(constructor.OriginalDefinition, body.Root, frame, arguments);
    }

    private Value Construct(IObjectCreationOperation creation)
    {
        var type = creation.Type;
        if (run.Index.ShapeOf(type) is { } shape)
            return ConstructTicket(creation, shape);
        if (creation.Constructor is not { } constructor)
            return run.Unknowns.Forgotten(type);
        if (type.IsList() || type.IsDictionary())
            return run.ListCreations.Construct(creation);
        if (run.Index.IsStore(type))
            return new UserObject(type) { WhenShared = Condition.Always };
        if (run.Index.IsPrintingClass(type))
        {
            run.UnseenCode.Share(run.Calls.EvaluateArguments(creation.Arguments));
            return PrintingCalls.Create(run, type!, creation.Syntax);
        }

        // The constructors of other assemblies give their object as their result.
        if (!run.Index.IsInSource(constructor) || run.Index.IsOurs(constructor))
            return run.Calls.Invoke(constructor, receiver: null, creation.Arguments, creation);

        var made = new UserObject(type);
        if (run.Code.Bodies.Of(constructor) is null)
            RunDeclaredConstructor(made, constructor, run.Calls.EvaluateArguments(creation.Arguments), creation.Syntax);
        else
            run.Calls.Invoke(constructor, made, creation.Arguments, creation);
        return made;
    }

    private Ticket ConstructTicket(IObjectCreationOperation creation, NamedShape shape)
    {
        if (creation.Arguments.IsEmpty)
            return run.Tickets.Create(creation.Type, shape, creation.Syntax);

        run.UnseenCode.Share(run.Calls.EvaluateArguments(creation.Arguments));
        return new Ticket(creation.Type, shape, new Subject(SubjectKind.Forgotten))
        {
            WrapsExistingStore = true,
            NullCondition = Condition.Never,
        };
    }

    /// <summary>Runs a constructor that has no code of its own: the default one, or a primary one.</summary>
    private void RunDeclaredConstructor(Value made, IMethodSymbol constructor, Value[] arguments, SyntaxNode creation)
    {
        var frame = new Frame(run.Frame.Body, run.Frame.Caller) { This = made, StandsFor = creation };
        run.Helpers.Run(constructor.OriginalDefinition, code: null, frame, arguments);
    }

    private void RunImplicitBaseConstructor(IMethodSymbol constructor)
    {
        if (constructor.ContainingType.BaseType is not { } parent || !run.Index.IsInSource(parent))
            return;
        if (run.Frame.This is not UserObject self)
            return;

        var baseConstructor = ParameterlessConstructorOf(parent);
        if (baseConstructor is null)
            self.HasForgottenMembers = true;
        else
            RunBaseConstructor(self, baseConstructor, []);
    }

    private void InitializeMembers(UserObject self, IMethodSymbol constructor)
    {
        // The parameters of a primary constructor live on in the object.
        if (run.Code.Bodies.DeclarationOf(constructor) is TypeDeclarationSyntax)
        {
            foreach (var parameter in constructor.Parameters)
                self.Members[Members.KeyOf(parameter)] = run.Variables.Read(parameter);
        }

        foreach (var member in constructor.ContainingType.GetMembers().Where(IsDeclaredInstanceData))
        {
            var value = InitialValueOf(member, self, constructor);
            if (value is not null)
                self.Members[Members.KeyOf(member)] = value;
        }
    }

    private Value? InitialValueOf(ISymbol member, UserObject self, IMethodSymbol constructor)
    {
        if (run.Code.Bodies.DeclarationOf(member) is ParameterSyntax)
        {
            var parameter = constructor.Parameters.FirstOrDefault(candidate => candidate.Name == member.Name);
            return parameter is null ? null : run.Variables.Read(parameter);
        }

        if (run.Code.Bodies.Of(member) is not { Root: ISymbolInitializerOperation initializer } body)
            return null;
        if (run.IsOverBudget || !run.Helpers.MayEnter(initializer))
            return run.Unknowns.Forgotten(member.DeclaredType());

        run.Helpers.NoteFollowed(body);
        var caller = run.Frame.StandsFor is { } creation ? run.Reach(creation) : run.Frame.Caller;
        return run.Helpers.RunInitializer(initializer, new Frame(body, caller) { This = self });
    }

    private Value RunInitializers(Value target, ImmutableArray<IOperation> initializers)
    {
        var frame = run.Frame;
        var outer = frame.ImplicitReceiver;
        frame.ImplicitReceiver = target;
        foreach (var initializer in initializers)
            run.Evaluate(initializer);

        frame.ImplicitReceiver = outer;
        return target;
    }

    private Value CloneOne(Value original)
    {
        if (original is not (UserObject or Unknown))
            return original;

        var entity = (Entity)original;
        var copy = new UserObject(entity.Type)
        {
            Original = entity is Unknown ? entity : (entity as UserObject)?.Original,
            HasForgottenMembers = entity.HasForgottenMembers,
        };
        foreach (var member in entity.Members)
            copy.Members[member.Key] = member.Value;
        return copy;
    }
}
