using System.Text;
using TypedIpp.Tool;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLine.RunAsync(args, new Terminal(Console.Out, Console.Error));
