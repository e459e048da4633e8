-- | Prints every fixity that the installed @ormolu@ library knows, as tab-separated rows under a heading.
module Main (main) where

import Data.List (intercalate)
import Data.Map qualified as Map
import Data.Text qualified as Text
import Distribution.Pretty (prettyShow)
import Ormolu.Fixity

main :: IO ()
main = mapM_ (putStrLn . intercalate "\t") (heading : rows)
  where
    heading = ["package", "module", "operator", "direction", "precedence"]
    HackageInfo packages = hackageInfo
    rows =
        [ [prettyShow package, prettyShow name, Text.unpack (unOpName operator), keyword direction, show precedence]
        | (package, modules) <- Map.toList packages
        , (name, operators) <- Map.toList modules
        , (operator, FixityInfo direction precedence) <- Map.toList operators
        ]

keyword :: FixityDirection -> String
keyword InfixL = "infixl"
keyword InfixR = "infixr"
keyword InfixN = "infix"
