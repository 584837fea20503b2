// The format of Babiak et al., "The Hanoi Omega-Automata Format". HoaReader asks for one
// header, state or edge at a time, so that no tree of a whole automaton is ever built.
parser grammar HoaParser;

options { tokenVocab = HoaLexer; }

header : HOA NAME (item | alias | acceptance)* BODY ;
item : HEADER values+=(NUMBER | STRING | NAME | '&' | '!')* ;
alias : ALIAS_HEADER ALIAS disjunction ;
acceptance : ACCEPTANCE NUMBER disjunction ;

state : STATE label? NUMBER STRING? marks? ;
edge : label? targets+=NUMBER ('&' targets+=NUMBER)* marks? ;
label : '[' disjunction ']' ;
marks : '{' numbers+=NUMBER* '}' ;
end : END ;

disjunction : conjunction ('|' conjunction)* ;
conjunction : literal ('&' literal)* ;
literal
  : negations+='!'*
    ( atom=(NUMBER | ALIAS)
    | atom=NAME ('(' complement='!'? mark=NUMBER ')')?
    | atom='(' disjunction ')'
    )
  ;
