/** What the page opens with: untidy, and touched by many of the options. */
export const SAMPLE = `{-# LANGUAGE RecordWildCards, LambdaCase #-}
module Orchard (Tree(..), harvest,
  describe) where
import qualified Data.Map as Map
import Data.List (sortOn,foldl')

-- | A tree in the orchard.
-- Heights are in metres.
data Tree = Tree { species::String,
  height::Double, fruit::[Int] } deriving Show

tallest :: Int -> (Tree -> Bool) -> [Tree] -> [String]
tallest count wanted = map species . take count . sortOn (negate . height) . filter wanted

harvest :: Ord k => (Tree->k)
  -> [Tree] -> Map.Map k Int
harvest key trees = foldl' add Map.empty
  $ sortOn height trees
  where add total tree@Tree{..} =
         let picked = sum fruit
             label = key tree
         in Map.insertWith (+) label picked total

describe :: Tree->IO ()
describe tree = do
      putStrLn $ "A "++species tree
      mapM_ (\\case
        0->putStrLn "bare"
        n->print n) (fruit tree)
`;
