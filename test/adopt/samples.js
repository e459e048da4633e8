/** Only Fourmolu 0.20.1 and later leave this unchanged. */
export const FROM_0_20_1 = "main = do\n    a -- note\n\n    b\n";

/** Only Fourmolu 0.16.2 and earlier leave this unchanged. */
export const UNTIL_0_16_2 = "class C a where\n    -- | One\n    -- two\n    f :: a\n";

/** Shows most options at work. */
export const module = (name) => `{- | The ${name} module,
in two lines.
-}
module ${name}
  ( Shape (..), area,
    scale ) where

import Data.List
  ( sort,
    nub )

-- | A shape,
-- in two lines.
data Shape = Box
  { width :: Int,
    height :: Int } deriving Show

area :: Num a => Shape ->
  a
area shape = let w = width shape
                 h = height shape
  in if w > 0
    then fromIntegral (w * h)
    else zero
  where
    zero = 0

scale k shape = shape {width = k} : [ shape,
  shape ]
`;
