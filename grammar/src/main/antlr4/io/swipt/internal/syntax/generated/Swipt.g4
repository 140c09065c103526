// A file is a sequence of statements, and a block header is followed by more of them in braces.
// StatementSplitter cuts the tokens at those boundaries and each piece is parsed alone, so that one
// mistake never hides the next. Any statement parses anywhere; the binder says where it belongs.
grammar Swipt;

singleStatement : statement EOF;
singleExpression : expression EOF;
strategyList : strategy (COMMA strategy)* EOF;

statement
    : IMPORT STRING                                                             # importStatement
    | LET name indices? EQUALS expression                                       # letStatement
    | kind=(PROBLEM | MODEL | FORMULATION | EXPERIMENT) name arguments?         # blockHeader
    | STRATEGY name EQUALS strategy                                             # strategyStatement
    | SOLVE name arguments? (USING strategy (COMMA strategy)*)?                 # solveStatement
    | sense=(MINIMIZE | MAXIMIZE) expression                                    # objectiveStatement
    | REQUIRE (name COLON)? expression (relation expression)+ (FOR bindings)?   # requireStatement
    | REQUIRE (name COLON)? PSD OPEN_PAREN expression CLOSE_PAREN
        (FOR bindings)?                                                         # semidefiniteStatement
    | REPORT name indices? EQUALS expression                                    # reportStatement
    | VAR name indices? (domain (IN expression)? | IN expression domain?)?      # variableStatement
    | VAR name indices?
        (COMPLEX | PSD OPEN_PAREN expression CLOSE_PAREN (REAL | COMPLEX)?)     # shapedVariableStatement
    | ANSWER argument (COMMA argument)*                                         # answerStatement
    | SWEEP binding                                                             # sweepStatement
    | PLOT (shown+=name (COMMA shown+=name)* AGAINST against=name
          | distribution (COMMA distribution)*)
        (BY by+=name (COMMA by+=name)*)? (WITH argument (COMMA argument)*)?     # plotStatement
    | IDENTIFIER EQUALS expression                                              # settingStatement
    ;

// Some of these signs are mistakes where they stand, parsed to give a good message.
relation : AT_LEAST | AT_MOST | EQUALS | DOUBLE_EQUALS | STRICT | UNEQUAL | REVERSED;
domain : BINARY | INTEGER;
indices : OPEN_BRACKET bindings CLOSE_BRACKET;
bindings : filtered (COMMA filtered)*;
filtered : binding (WHERE condition (AND condition)*)?;
condition : expression (relation expression)+;
binding : name IN expression;
arguments : OPEN_PAREN (argument (COMMA argument)* COMMA?)? CLOSE_PAREN;
argument : (name EQUALS)? expression;
distribution : function=name OPEN_PAREN shown+=name (COMMA shown+=name)* CLOSE_PAREN;

strategy
    : name arguments?                                                           # namedStrategy
    | OPEN_PAREN strategy CLOSE_PAREN                                           # groupedStrategy
    | strategy (ON name arguments? | (FIXING | STARTING) arguments)             # qualifiedStrategy
    | strategy THEN strategy                                                    # thenStrategy
    | strategy ELSE strategy                                                    # elseStrategy
    ;

// Tightest first. A sign binds tighter than a unit, since -90 dBm is not -(90 dBm).
expression
    : value=(NUMBER | IMAGINARY | STRING)                                       # literal
    | name arguments?                                                           # nameOrCall
    | OPEN_PAREN expression CLOSE_PAREN                                         # grouped
    | OPEN_BRACKET (expression (COMMA expression)* COMMA?)? CLOSE_BRACKET       # list
    | expression OPEN_BRACKET expression (COMMA expression)* CLOSE_BRACKET      # index
    | <assoc=right> expression operator=CARET expression                        # binary
    | sign=(PLUS | MINUS) expression                                            # signed
    | expression IDENTIFIER                                                     # withUnit
    | expression operator=(TIMES | SLASH | AT) expression                       # binary
    | name OPEN_PAREN bindings CLOSE_PAREN expression                           # aggregate
    | expression operator=(PLUS | MINUS) expression                             # binary
    | expression DOTS expression (STEP expression)?                             # range
    ;

name
    : IDENTIFIER | IMPORT | FORMULATION | EXPERIMENT | PROBLEM | STRATEGY | VAR | ANSWER | SWEEP
    | PLOT | AGAINST | BY | WITH | STEP | BINARY | INTEGER
    ;

// Of these, the words that LaterKeywords lists are plain names wherever a name can stand.
AGAINST : 'against';
AND : 'and';
ANSWER : 'answer';
BINARY : 'binary';
BY : 'by';
COMPLEX : 'complex';
ELSE : 'else';
EXPERIMENT : 'experiment';
FIXING : 'fixing';
FOR : 'for';
FORMULATION : 'formulation';
IMPORT : 'import';
IN : 'in';
INTEGER : 'integer';
LET : 'let';
MAXIMIZE : 'maximize';
MINIMIZE : 'minimize';
MODEL : 'model';
ON : 'on';
PLOT : 'plot';
PROBLEM : 'problem';
PSD : 'psd';
REAL : 'real';
REPORT : 'report';
REQUIRE : 'require';
SOLVE : 'solve';
STARTING : 'starting';
STEP : 'step';
STRATEGY : 'strategy';
SWEEP : 'sweep';
THEN : 'then';
USING : 'using';
VAR : 'var';
WHERE : 'where';
WITH : 'with';

AT_LEAST : '>=' | [\u2265\u2A7E];
AT_MOST : '<=' | [\u2264\u2A7D];
STRICT : [<>];
UNEQUAL : '!=' | '~=' | '\u2260';
REVERSED : '=>' | '=<';
DOUBLE_EQUALS : '==';
EQUALS : '=';
PLUS : '+';
MINUS : [-\u2212\u2013];
TIMES : [*\u00D7\u00B7];
SLASH : '/';
AT : '@';
CARET : '^';
DOTS : '..';
COLON : ':';
COMMA : ',';
SEMICOLON : ';';
OPEN_PAREN : '(';
CLOSE_PAREN : ')';
OPEN_BRACKET : '[';
CLOSE_BRACKET : ']';
OPEN_BRACE : '{';
CLOSE_BRACE : '}';

IMAGINARY : NUMBER [ij];
NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] (PLUS | MINUS)? DIGITS)?;
IDENTIFIER : LETTER (LETTER | [0-9])*;

// There are no escapes, so a Windows path needs no doubled backslashes.
STRING : '"' ~["\r\n]* '"' | '\u201C' ~[\u201D\r\n]* '\u201D';

LINE_BREAK : [\r\n]+ -> channel(HIDDEN);
COMMENT : '#' ~[\r\n]* -> skip;
SPACE : [\u0000 \t\f\u001A\u00A0\u00AD\u2000-\u200F\u202F\u205F\u2060\u3000\uFEFF]+ -> skip;

// What comes along when a file is copied from a page or a terminal.
CODE_FENCE : '```' [a-zA-Z]* -> skip;
COLOUR_CODE : '\u001B[' [0-9;]* 'm' -> skip;

// No rule accepts these. They are tokens so that the message can name the mistake.
UNCLOSED_STRING : '"' ~["\r\n]*;
SINGLE_QUOTED : ['\u2018] ~['\u2019\r\n]* ['\u2019];
FOREIGN_COMMENT : ('%' | '//') ~[\r\n]*;
UNRECOGNIZED : '**' | .;

fragment DIGITS : [0-9]+;
fragment LETTER : [a-zA-Z_\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0370-\u052F\u3040-\uD7A3];
